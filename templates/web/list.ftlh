<#include "layout.ftlh">
<@page t("web.all")>
<h1>${t("web.name")}</h1>
<p class="muted">${t("web.pick-assignment")}</p>
<ul class="assignments">
<#list assignments as assignment><li><a class="card" href="./${assignment.query}">${assignment.title}</a></li></#list>
</ul>
</@page>
