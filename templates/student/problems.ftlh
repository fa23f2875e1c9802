<#-- Each problem: its statement, the student's own tableaux with our remarks, the picture, and how we read the work. -->
<#list problems as problem>
<section class="card problem" id="problem-${problem?counter}">
<h2>${t("student.problem", {"id": problem.id})}
<span class="badge ${problem.status}">${t("student.status." + problem.status)}</span>
<#if problem.score??><span class="points">${t("student.score", {"score": problem.score, "max": problem.max})}</span></#if></h2>
<#if problem.override??>
<div class="callout review override"><p><strong>${t("student.override")}</strong></p>
<#if problem.override.comment?has_content><p class="comment">${problem.override.comment}</p></#if></div>
<#elseif problem.status == "review">
<p class="callout review">${t(unassigned???then("unassigned.review", "student.review"))}</p>
</#if>
<div class="columns">
<div class="work">
${problem.statementHtml?no_esc}
<#if problem.status == "missing"><p class="muted">${t("student.missing")}</p></#if>
<#list problem.excerpts as excerpt><@tableau excerpt/></#list>
<#list problem.remarks as remark><@note remark remark.where/></#list>
<#if problem.marks?has_content>
<p class="legend small">
<#list ["pivot", "wrong", "step", "carried", "note"]?filter(mark -> problem.marks?seq_contains(mark)) as mark>
<span class="entry"><span class="swatch ${mark}"></span> ${t("student.mark." + mark)}</span>
</#list>
<#if level == "full" && (problem.marks?seq_contains("wrong") || problem.marks?seq_contains("carried"))>
<span class="entry"><span class="arrow">→</span> ${t("student.mark.right")}</span>
</#if>
</p>
</#if>
<#if problem.conventions?has_content>
<p class="muted small reading"><strong>${t("student.reading")}</strong> ${math(problem.conventions?join("; "))}.</p>
</#if>
</div>
<#if problem.pictureHtml??><figure>${problem.pictureHtml?no_esc}</figure></#if>
</div>
</section>
</#list>

<#macro tableau excerpt>
<#local heading = excerpt.tableau???then(t("student.tableau", {"number": excerpt.tableau}), t("student.answer"))>
<div class="excerpt">
<h3>${heading} <span class="muted source"><#if files?size gt 1>${excerpt.file}, </#if>${excerpt.source}</span></h3>
<div class="scroll" tabindex="0" role="group" aria-label="${heading}">
${excerpt.tableHtml?no_esc}
</div>
<#list excerpt.remarks as remark><@note remark remark.cells/></#list>
</div>
</#macro>

<#macro note remark place>
<div class="callout ${remark.severity} remark">
<p><strong><#if place?has_content>${place}: </#if>${remark.title}</strong></p>
<#list remark.sentences as sentence><p>${math(sentence)}</p></#list>
</div>
</#macro>
