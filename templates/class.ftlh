<#-- The class page: one file, with links to the reports beside it. It reads whole without its script. -->
<#macro link to><#if to?has_content><a href="${to}"><#nested></a><#else><#nested></#if></#macro>
<#macro who student><@link student.link>${student.name}</@link><#if student.id != student.name> <span class="muted small">${student.id}</span></#if></#macro>
<#macro badge status><span class="badge ${status}">${t("class.status." + status)}</span></#macro>
<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title} · ${t("class.marks")}</title>
<style>
<#include "base.css" parse=false>
<#include "math.css" parse=false>
<#include "class/class.css" parse=false>
</style>
</head>
<body>
<main>
<header>
<h1>${title}</h1>
<ul class="counts">
<#list counts as each><#if each.count gt 0 || each.status != "missing">
<li class="${each.status}<#if each.count == 0> none</#if>"><b>${each.count}</b> ${t("class.count." + each.status)}</li>
</#if></#list>
</ul>
<nav class="screen-only">
<#list ["queue", "results", "mistakes", "copying", "marks", "files"] as section><a href="#${section}">${t("class." + section)}</a> </#list>
</nav>
</header>
<#include "class/queue.ftlh">
<#include "class/versions.ftlh">
<#include "class/statistics.ftlh">
<#include "class/copying.ftlh">
<#include "class/marks.ftlh">
<section class="card" id="files">
<h2>${t("class.files")}</h2>
<dl>
<#list uploads as file><dt><a href="${file}">${file}</a></dt><dd>${t("class.file." + file?keep_after("/"))}</dd></#list>
<#list ["grades.xlsx", "grades.csv", "results.json"] as file><dt><a href="${file}">${file}</a></dt><dd>${t("class.file." + file)}</dd></#list>
</dl>
</section>
</main>
<script>
<#include "class/marks.js" parse=false>
</script>
</body>
</html>
