<#include "layout.ftlh">
<@page name>
<#include "/student/summary.ftlh">
<@upload t("web.again")/>
<#include "/student/problems.ftlh">
</@page>
