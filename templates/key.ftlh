<#-- The answer key, and through the print styles its PDF. Every value is HTML already; docs/keys.md lists them. -->
<#macro rows rows head=false>
<#list rows as row>
<tr><#list row as cell><#if cell.role == "label" && cell.text?has_content><th scope="${head?then('col', 'row')}">${cell.text?no_esc}</th><#elseif cell.role == "pivot"><td class="pivot"><strong>${cell.text?no_esc}</strong></td><#else><td class="${cell.role}">${cell.text?no_esc}</td></#if></#list></tr>
</#list>
</#macro>
<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title?no_esc}</title>
<style>
<#include "key.css" parse=false>
<#include "math.css" parse=false>
</style>
</head>
<body>
<main>
<h1>${title?no_esc}</h1>
<#if problems?size gt 1>
<nav aria-label="${t("key.contents")}"><#list problems as problem><a href="#problem-${problem?counter}">${problem.title?no_esc}</a> </#list></nav>
</#if>
<#list problems as problem>
<section id="problem-${problem?counter}"<#if !problem?is_first> class="later"</#if>>
<h2>${problem.title?no_esc}</h2>
<#if problem.source?has_content><p class="source">${problem.source?no_esc}</p></#if>
<#list problem.blocks as block>
<#if block.kind == "heading">
<h3>${block.text?no_esc}</h3>
<#elseif block.kind == "paragraph">
<p>${block.text?no_esc}</p>
<#elseif block.kind == "program">
<div class="program">
<p>${block.objective?no_esc}</p>
<div class="system">
<#list block.constraints as constraint><p><span class="number">(${constraint?counter})</span> ${constraint?no_esc}</p>
</#list>
</div>
<p>${block.signs?join("; ")?no_esc}</p>
</div>
<#elseif block.kind == "table">
<div class="scroll<#if block.bands?size gt 1> long</#if><#if block.caption?has_content> captioned</#if>" tabindex="0">
<table data-whole>
<#if block.caption?has_content><caption>${block.caption?no_esc}</caption></#if>
<thead><@rows block.head true/></thead>
<#list block.bands as band><tbody><@rows band/></tbody></#list>
</table>
</div>
<#elseif block.kind == "picture">
<figure>${block.text?no_esc}</figure>
<#elseif block.kind == "answer">
<p class="answer"><strong>${block.label?no_esc}</strong> ${block.text?no_esc}</p>
</#if>
</#list>
</section>
</#list>
</main>
</body>
</html>
