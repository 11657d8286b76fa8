@echo off
rem Runs Tortrix. JAVA_OPTS goes to Java. TORTRIX_CLASSPATH adds jars that hold further models.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where java >nul 2>nul || (
  echo error: Tortrix needs Java 17 or later, and there is no java on the PATH 1>&2
  exit /b 1
)
rem Tortrix prints UTF-8.
chcp 65001 >nul
"%JAVA%" "@%~dp0config\java.options" %JAVA_OPTS% -cp "%~dp0tortrix.jar;%TORTRIX_CLASSPATH%" org.tortrix.app.cli.Main %*
exit /b %ERRORLEVEL%
