<#-- A student's page as one file. It is also printed as the PDF. docs/templates.md lists the values. -->
<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${name} · ${title}</title>
<style>
<#include "base.css" parse=false>
<#include "math.css" parse=false>
<#include "student/report.css" parse=false>
</style>
</head>
<body>
<main>
<#include "student/summary.ftlh">
<#include "student/problems.ftlh">
</main>
</body>
</html>
