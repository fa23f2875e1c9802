<#-- Problems typeset with their optima, and the mistakes of a text that is being typed. -->
<#macro optimum problem>
<p class="optimum">
<#if problem.outcome == "optimal">${t("desk.optimum")} <b>${math("F = " + problem.objective)}</b>
${t(problem.unique?then("desk.optimum-at", "desk.optimum-among"))} <#list problem.point as value><span class="math">${math(value)}<#sep>,</#sep></span> </#list>
<#else>${t("desk.outcome." + problem.outcome)}</#if>
</p>
</#macro>

<#macro problems>
<div class="cards">
<#list cards as card>
<section class="card">
<h3>${t("student.problem", card)}
<span class="muted small"><#if card.variant??>${t("student.variant", {"number": card.variant})} · </#if>${t("desk.points", card)}</span></h3>
${card.statementHtml?no_esc}
<@optimum card/>
</section>
</#list>
</div>
<#if moreCards gt 0><p class="muted">${t("desk.more-problems", {"count": moreCards})}</p></#if>
</#macro>

<#-- The script moves each remark to its field and line. -->
<#macro live>
<#list remarks as remark>
<p class="remark ${remark.kind}" data-field="${remark.field}" data-problem="${remark.problem}" data-line="${remark.line}">${remark.text}</p>
</#list>
<#assign mistakes = remarks?filter(remark -> remark.kind == "mistake")>
<#if mistakes?has_content><p class="callout error">${t("desk.edit.mistakes", {"count": mistakes?size})}</p>
<#elseif valid><p class="callout correct">${t("desk.edit.valid")}</p>
<#elseif !cards?has_content><p class="empty">${t("desk.edit.empty")}</p>
</#if>
<@problems/>
</#macro>
