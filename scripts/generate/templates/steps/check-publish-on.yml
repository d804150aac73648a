- name: Check publish-on
  if: inputs.publish-on && inputs.publish-on != 'tags' && inputs.publish-on != 'push'
  run: refuse-publish-on.sh
