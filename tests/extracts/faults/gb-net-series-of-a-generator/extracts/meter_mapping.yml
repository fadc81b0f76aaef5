- files: u.xml
  meter: MY_UNIT
