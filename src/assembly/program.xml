<?xml version="1.0" encoding="UTF-8"?>
<!-- What the archive and the bundle both hold: the jar, its libraries and their licences. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${project.build.directory}/efmfit.jar</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/assembly/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
</component>
