<#import "layout.ftlh" as desk>
<@desk.page t("desk.step.finish") "finish?" "finish">
<h1>${t((open?has_content || lost?has_content)?then("desk.finish.almost", "desk.finish.done"))}</h1>
<@desk.tiles/>
<#list open>
<section class="card" id="open">
<div class="heading"><h2>${t("desk.finish.open")}</h2><#if openCount gt 0><a class="button small" href="review">${t("desk.finish.go-on")} →</a></#if></div>
<p class="muted small">${t("desk.finish.open-about")}</p>
<ul class="waiting">
<#items as student><li><a href="${student.link}">${student.name}</a> <span class="badge ${student.status}">${t("class.status." + student.status)}</span>
<span class="muted small">${[student.problems, student.note]?filter(part -> part?has_content)?join(": ")}</span></li></#items>
</ul>
</section>
</#list>
<@desk.runNotices/>
<@desk.progress t("desk.finish.updating")/>
<#if lost?has_content>
<p class="callout review" id="withheld">${t("desk.finish.withheld")}</p>
<#elseif !running>
<div id="downloads">
<#if uploads?has_content>
<#assign system = uploads[0]?keep_before("-")>
<section class="card" id="lms">
<h2>${t("desk.finish.to-lms", {"lms": t("desk.source." + system)})}</h2>
<ol class="uploads">
<#list uploads as name>
<li><a class="button" href="files/upload/${name}">↓ ${name}</a><p>${t("desk.finish." + name?keep_before("-") + name?ends_with(".csv")?then("-grades", "-feedback"))}</p></li>
</#list>
</ol>
<p class="muted small">${t("desk.finish." + system + "-note")}</p>
<@needsRoster/>
</section>
<#else><@needsRoster/>
</#if>
<div class="cards">
<section class="card">
<h2>${t("desk.finish.gradebook")}</h2>
<p class="muted small">${t("desk.finish.gradebook-about")}</p>
<p class="row"><a class="button<#if uploads?has_content> quiet</#if>" href="files/grades.xlsx">↓ Excel</a> <a class="button quiet" href="files/grades.csv">↓ CSV</a></p>
</section>
<form class="card" action="add-pdf" method="post">
<h2>${t("desk.finish.reports")}</h2>
<p class="muted small">${t(pdf?then("desk.finish.reports-with-pdf", "desk.finish.reports-about"))}</p>
<p class="row"><a class="button quiet" href="files/reports.zip">↓ reports.zip</a><#if !pdf> <button class="link" id="add-pdf">${t("desk.finish.add-pdf")}</button></#if></p>
</form>
<section class="card">
<h2>${t("desk.finish.overview")}</h2>
<p class="muted small">${t("desk.finish.overview-about")}</p>
<p class="row"><a class="button quiet" href="files/index.html#results" target="_blank">${t("desk.finish.show")}</a></p>
</section>
</div>
</div>
</#if>
</@desk.page>

<#macro needsRoster>
<#if lms?has_content && !uploads?filter(name -> name?ends_with(".csv"))?has_content>
<p class="callout review">${t("desk.finish.needs-" + lms)} <a href="class">${t("desk.finish.add-roster")}</a></p>
</#if>
</#macro>
