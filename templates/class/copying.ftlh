<#-- A problem's id, such as p1, is a name, and must not be typeset as a variable with a subscript. -->
<#macro wrongValue evidence><#list t("class.wrong-value", evidence + {"problem": "\n"})?split("\n") as part>${math(part)}<#sep>${evidence.problem}</#list></#macro>
<section class="card" id="copying">
<h2>${t("class.copying")}</h2>
<#list matches>
<p class="muted small">${t("class.copying-about")}<#if matchCount gt matches?size> ${t("class.copying-cut", {"shown": matches?size, "count": matchCount})}</#if></p>
<div<#if matches?size gt 10> class="long"</#if>>
<#items as match>
<details<#if match?is_first> open</#if>>
<summary><#list match.students as student>${student.name}<#sep> · </#list><#if match.others?has_content> ${t("class.and-others", {"count": match.others?size})}</#if>
<span class="badge<#if match.key || match.identical> incorrect</#if>"><#if match.key>${t("lms.key-copy")}<#elseif match.identical>${t("class.identical")}<#else>${t("class.shared-values", {"count": match.evidence?size})}</#if></span></summary>
<div class="scroll">
<table class="plain small">
<thead><tr><th>${t("class.column.clue")}</th><#list match.students as student><th><@who student/></th></#list><th class="number">${t("class.column.holders")}</th></tr></thead>
<tbody>
<#list match.evidence as evidence>
<tr><td><#if match.key>${t("lms.key-copy")}<#elseif evidence.problem?has_content><@wrongValue evidence/><#else>${t("class.identical")}</#if></td><#list evidence.places as place><td>${place}</td></#list><td class="number">${evidence.holders}</td></tr>
</#list>
</tbody>
</table>
</div>
<#if match.others?has_content><p class="small muted">${t("class.also")} ${match.others?join(", ")}</p></#if>
</details>
</#items>
</div>
<#else>
<p>${t("class.copying-empty")}</p>
</#list>
</section>
