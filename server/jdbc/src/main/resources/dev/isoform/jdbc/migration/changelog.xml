<?xml version="1.0" encoding="UTF-8"?>
<!-- For Liquibase. A change set is only marked as run where the store has already made its tables. -->
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.0.xsd">
  <property name="isoform.dialect" value="sqlite" dbms="sqlite"/>
  <property name="isoform.dialect" value="postgresql" dbms="postgresql"/>
  <property name="isoform.dialect" value="mysql" dbms="mysql,mariadb"/>
  <property name="isoform.dialect" value="h2" dbms="h2"/>

  <changeSet id="1" author="isoform">
    <preConditions onFail="MARK_RAN">
      <not><tableExists tableName="isoform_migration"/></not>
    </preConditions>
    <sqlFile path="${isoform.dialect}/V1__isoform.sql" relativeToChangelogFile="true" stripComments="true"/>
  </changeSet>

  <changeSet id="2" author="isoform">
    <preConditions onFail="MARK_RAN">
      <not>
        <and>
          <tableExists tableName="isoform_migration"/>
          <sqlCheck expectedResult="1">SELECT COUNT(*) FROM isoform_migration WHERE version = 2</sqlCheck>
        </and>
      </not>
    </preConditions>
    <sqlFile path="${isoform.dialect}/V2__isoform.sql" relativeToChangelogFile="true" stripComments="true"/>
  </changeSet>

  <changeSet id="3" author="isoform">
    <preConditions onFail="MARK_RAN">
      <not>
        <and>
          <tableExists tableName="isoform_migration"/>
          <sqlCheck expectedResult="1">SELECT COUNT(*) FROM isoform_migration WHERE version = 3</sqlCheck>
        </and>
      </not>
    </preConditions>
    <sqlFile path="${isoform.dialect}/V3__isoform.sql" relativeToChangelogFile="true" stripComments="true"/>
  </changeSet>

  <changeSet id="4" author="isoform">
    <preConditions onFail="MARK_RAN">
      <not>
        <and>
          <tableExists tableName="isoform_migration"/>
          <sqlCheck expectedResult="1">SELECT COUNT(*) FROM isoform_migration WHERE version = 4</sqlCheck>
        </and>
      </not>
    </preConditions>
    <sqlFile path="${isoform.dialect}/V4__isoform.sql" relativeToChangelogFile="true" stripComments="true"/>
  </changeSet>
</databaseChangeLog>
