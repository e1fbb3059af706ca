<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bimoment">
    <comment>Bimoment project</comment>
    <sub-class-of type="application/json"/>
    <icon name="bimoment"/>
    <glob pattern="*.bimoment"/>
  </mime-type>
</mime-info>
