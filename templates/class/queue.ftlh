<section class="card" id="queue">
<h2>${t("class.queue")}</h2>
<#list queue>
<ol class="queue<#if queue?size gt 8> long" tabindex="0</#if>">
<#items as student>
<li>
<p class="head"><b><@who student/></b> <@badge student.status/><#if student.status == "review"> <span class="muted small">${t("class.provisional", student)}</span></#if></p>
<#list student.reasons as reason>
<p><#if reason.problems?has_content><@link reason.link>${reason.problems}</@link>: </#if>${reason.text}</p>
</#list>
<#list student.files><p class="small muted">${t("class.handed-in")} <#items as file><@link file.link>${file.name}</@link><#sep>, </#items></p></#list>
</li>
</#items>
</ol>
<#else>
<p>${t("class.queue-empty")}</p>
</#list>
<div class="callout screen-only settle">
<p class="small">${t("class.settle")}</p>
<a class="button quiet" id="overrides" download="overrides.csv" href="data:text/csv;base64,${overrides}">${t("class.get-overrides")}</a>
</div>
</section>
<#list notices>
<section class="card" id="notices">
<h2>${t("class.notices")}</h2>
<ul<#if notices?size gt 12> class="long" tabindex="0"</#if>><#items as notice><li>${notice}</li></#items></ul>
</section>
</#list>
