@echo off
rem Runs the checkout's launcher in the shell that comes with Git for Windows.
setlocal
for /f "delims=" %%G in ('git --exec-path') do set "GIT_SHELL=%%~fG\..\..\..\bin\sh.exe"
if not exist "%GIT_SHELL%" (
  echo ringarray: building from a checkout needs Git for Windows on the PATH. 1>&2
  exit /b 1
)
"%GIT_SHELL%" "%~dp0ringarray" %*
exit /b %ERRORLEVEL%
