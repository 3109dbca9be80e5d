<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tanim">
    <comment>Tanim farm</comment>
    <icon name="tanim"/>
    <glob pattern="*.tanim"/>
  </mime-type>
</mime-info>
