<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rowcall</groupId>
    <artifactId>rowcall</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rowcall-station</artifactId>
  <description>The command line and the operator page.</description>

  <dependencies>
    <dependency>
      <groupId>rowcall</groupId>
      <artifactId>rowcall-framework</artifactId>
    </dependency>
    <dependency>
      <groupId>rowcall</groupId>
      <artifactId>rowcall-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>rowcall</groupId>
      <artifactId>rowcall-testplans</artifactId>
    </dependency>
    <dependency>
      <groupId>rowcall</groupId>
      <artifactId>rowcall-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
