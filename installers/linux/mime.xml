<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-lockstep">
    <comment>Lockstep model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="lockstep"/>
    <glob pattern="*.lks"/>
  </mime-type>
</mime-info>
