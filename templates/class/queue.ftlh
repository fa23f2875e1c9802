<section class="card" id="queue">
<h2>${t("class.queue")}</h2>
<#list queue>
<ol class="queue<#if queue?size gt 8> long" tabindex="0</#if>">
<#items as student>
<li>
<p class="head"><b><@who student/></b> <@badge student.status/><#if student.status == "review"> <span class="muted small">${t("class.provisional", student)}</span></#if></p>
<#list student.reasons as reason>
<p><#if reason.problems?has_content><@link reason.link>${reason.problems}</@link>: </#if><#if reason.explanation??><#if reason.where?has_content>${reason.where}. </#if>${math(reason.explanation)}<#else>${reason.text}</#if></p>
<#if reason.cells??>
<div class="scroll">
<table class="cells">
<tr><th></th><#list reason.cells.columns as column><th scope="col">${column}</th></#list></tr>
<#list reason.cells.rows as row>
<tr><th scope="row">${row.number}</th><#list row.cells as cell><td<#if cell.doubted> class="doubted"</#if>>${math(cell.text)}</td></#list></tr>
</#list>
</table>
</div>
<#if reason.cells.cut><p class="small muted">${t("class.cells-cut")}</p></#if>
</#if>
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
