@echo off
rem Starts the workbench (ide, or no arguments) or the command line of Ring Array Designer.
setlocal
set "PRODUCT=%~dp0"
if not defined RINGARRAY_LAUNCHER set "RINGARRAY_LAUNCHER=%~f0"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if "%~1"=="" goto workbench
if "%~1"=="ide" if not "%~2"=="--help" goto workbench
"%JAVA%" -XX:+UseSerialGC -Djava.awt.headless=true "-Dringarray.launcher=%RINGARRAY_LAUNCHER%" %RINGARRAY_JAVA_OPTS% -cp "%PRODUCT%plugins\*" org.ringarray.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
set FILES=
:next
shift
if "%~1"=="" goto start
set FILES=%FILES% "%~f1"
goto next

:start
if not defined RINGARRAY_WORKSPACE set "RINGARRAY_WORKSPACE=%USERPROFILE%\ringarray-workspace"
for %%J in ("%PRODUCT%plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"
"%JAVA%" "-Dringarray.launcher=%RINGARRAY_LAUNCHER%" %RINGARRAY_JAVA_OPTS% -jar "%LAUNCHER%" -data "%RINGARRAY_WORKSPACE%" %FILES%
rem The workbench exits with 23 to be restarted, as after a change of theme.
if %ERRORLEVEL% equ 23 goto start
exit /b %ERRORLEVEL%
