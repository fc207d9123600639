<?xml version="1.0" encoding="UTF-8"?>
<!-- "mvn exec:exec" fetches japicmp, and writes its class path to the file exec.outputFile. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.statport</groupId>
  <artifactId>japicmp-class-path</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>echo</executable>
          <commandlineArgs>%classpath</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
