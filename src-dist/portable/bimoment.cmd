@echo off
rem Runs Bimoment on this machine's Java, which must be 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseG1GC -XX:MaxGCPauseMillis=20 -XX:TieredStopAtLevel=1 -XX:MetaspaceSize=128m -cp "%~dp0lib\*;%~dp0lib\win\*" org.bimoment.app.Main %*
