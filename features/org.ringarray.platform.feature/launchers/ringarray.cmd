@echo off
rem Starts the workbench (ide, or no arguments) or the command line of Ring Array Designer.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
for %%J in ("%~dp0plugins\org.ringarray.launcher_*.jar") do set "LAUNCHER=%%~fJ"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar "%LAUNCHER%" %*
if %ERRORLEVEL% equ 9009 echo ringarray: Java is missing. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b %ERRORLEVEL%
