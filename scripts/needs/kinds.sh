# Maven, with the plugins that a project without dependencies needs, as a repository that works offline.
install maven libmaven-compiler-plugin-java libmaven-dependency-plugin-java libmaven-jar-plugin-java \
  libmaven-resources-plugin-java libsurefire-java
# A font to package, and the judges of a font's and an icon theme's package.
install fonts-dejavu-core fontconfig gtk-update-icon-cache
