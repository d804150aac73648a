# What AppImages are made with, and real programs, fonts and themes to put into releases.
install busybox-static dmz-cursor-theme jq librhino-java squashfs-tools
