<#-- The first page of a server that has no assignment. -->
<#include "layout.ftlh">
<@page t("unassigned.title")>
<h1>${t("unassigned.title")}</h1>
<p class="muted">${t("unassigned.intro")}</p>
<@upload t("web.file")/>
<p class="muted small">${t("unassigned.caveat")}</p>
</@page>
