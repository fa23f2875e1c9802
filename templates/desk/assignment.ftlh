<#import "layout.ftlh" as desk>
<#import "preview.ftlh" as preview>
<@desk.page t("desk.step.assignment") "assignment?" "assignment">
<div class="heading">
<div><h1>${title}</h1>
<div class="muted"><a id="edit" href="edit">${t("desk.assignment.edit")}</a> · <a href="choose">${t("desk.assignment.another")}</a> ·
${t("desk.reports-in." + reportLanguage)?cap_first}<#if switchable && reportLanguage != lang>:
<form class="inline" action="language" method="post"><button class="link">${t("desk.assignment.switch")}</button></form></#if></div></div>
<a class="button" id="onward" href="class">${t("desk.assignment.next")} →</a>
</div>
<@preview.problems/>
<div class="cards">
<section class="card">
<h2>${t("desk.assignment.template")}</h2>
<p class="muted small">${t("desk.assignment.template-about")}</p>
<a class="button quiet small" href="template">${t((variants gt 1)?then("desk.assignment.templates", "desk.assignment.template-button"))}</a>
</section>
<section class="card">
<h2>${t("desk.assignment.key")}</h2>
<p class="muted small">${t("desk.assignment.key-about")}</p>
<p class="row"><#list {"pdf": "PDF", "xlsx": "Excel", "html": "HTML", "tex": "LaTeX"} as format, name><a class="button quiet small" href="key?format=${format}">${name}</a></#list></p>
</section>
<form class="card" action="variants">
<h2>${t("desk.assignment.variants")}</h2>
<p class="muted small">${t("desk.assignment.variants-about")}</p>
<p><label>${t("desk.assignment.count")} <input class="short" type="number" name="count" min="1" max="1000" value="10" required></label></p>
<p class="row"><button class="quiet small" name="then" value="use">${t("desk.assignment.use-variants")}</button>
<button class="quiet small">${t("desk.assignment.get-variants")}</button></p>
</form>
</div>
</@desk.page>
