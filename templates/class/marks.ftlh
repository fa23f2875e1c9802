<#macro heading numeric=false><th scope="col"<#if numeric> class="number"</#if>><button type="button"><#nested></button></th></#macro>
<section class="card" id="marks">
<h2>${t("class.marks")}</h2>
<p class="tools screen-only" hidden><input type="search" placeholder="${t("class.filter")}" aria-label="${t("class.filter")}"> <output class="muted small"></output></p>
<p class="muted small">${t("class.marks-legend")}</p>
<div class="scroll marks">
<table class="plain">
<thead><tr>
<@heading>${t("class.column.name")}</@heading>
<#if hasGroups><@heading>${t("class.column.group")}</@heading></#if>
<#if hasVariants><@heading numeric=true>${t("class.column.variant")}</@heading></#if>
<#list columns as column><@heading numeric=true>${column}</@heading></#list>
<@heading numeric=true>${t("class.column.score")}</@heading>
<@heading>${t("class.column.status")}</@heading>
<td></td>
</tr></thead>
<tbody>
<#list students as student>
<tr><th scope="row"><@who student/></th><#if hasGroups><td>${student.group}</td></#if><#if hasVariants><td class="number">${student.variant}</td></#if><#rt>
<#list student.problems as problem><#if problem?has_content><td class="number ${problem.status}"><@link problem.link><#if problem.status == "missing">–<#else>${problem.score}</#if><#if problem.overridden>*</#if><#if problem.status == "review">?</#if></@link></td><#else><td></td></#if></#list><#t>
<td class="number"><#if student.score?has_content><b>${student.score}<#if student.status == "review">?</#if></b><span class="muted">/${student.max}</span></#if></td><#t>
<td><@badge student.status/><#if student.late> <span class="badge">${t("class.late")}</span></#if><#if student.version??> <a class="badge" href="#versions">${t("class.version", {"number": student.version})}</a></#if></td><#t>
<td class="small"><#list student.copies as copy><a class="screen-only" href="${copy}">${copy?keep_after_last(".")}</a> </#list></td></tr><#lt>
</#list>
</tbody>
</table>
</div>
</section>
