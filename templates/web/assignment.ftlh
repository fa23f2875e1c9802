<#include "layout.ftlh">
<#assign ready = !variants?has_content || variants?filter(variant -> variant.chosen)?has_content>
<@page title>
<h1>${title}</h1>
<p class="muted">${t("web.intro." + level)}</p>
<#list variants>
<section class="card">
<h2>${t("web.variant")}</h2>
<#if !ready><p class="muted">${t("web.pick-variant")}</p></#if>
<ul class="variants">
<#items as variant>
<li><a href="./${variant.query}" <#if variant.chosen>class="button" aria-current="true"<#else>class="button quiet"</#if>>${variant.number}</a></li>
</#items>
</ul>
</section>
</#list>
<@upload t("web.file")/>
<#if ready>
<p class="template screen-only"><a class="button quiet" href="template.xlsx${query}">${t("web.template")}</a> <span class="muted">${t("web.own-layout")}</span></p>
</#if>
<div class="statements">
<#list statements as statement>
<section class="card"><h2>${t("student.problem", {"id": statement.id})}</h2>${statement.html?no_esc}</section>
</#list>
</div>
</@page>
