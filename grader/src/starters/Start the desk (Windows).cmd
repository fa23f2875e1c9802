@echo off
rem Double-click this to open the instructor's desk. A folder dropped on it is opened in place of the usual one.
title lpgrade
if not exist "%~dp0bin\lpgrade.cmd" goto packed
call "%~dp0bin\lpgrade.cmd" desk %*
rem The window would close before anyone could read what went wrong.
if errorlevel 1 pause
exit /b

:packed
echo Unpack the whole zip first: right-click it and choose "Extract All". Then start the desk from the new folder.
pause
exit /b 3
