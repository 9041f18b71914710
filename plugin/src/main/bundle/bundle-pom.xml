<?xml version="1.0" encoding="UTF-8"?>
<!-- What BIMserver reads on installation. It would download any dependency named here, so there is none. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${project.groupId}</groupId>
  <artifactId>${project.artifactId}</artifactId>
  <version>${project.version}</version>
  <name>ifc-egress</name>
  <description>${project.description}</description>
  <organization>
    <name>ifc-egress</name>
  </organization>
</project>
