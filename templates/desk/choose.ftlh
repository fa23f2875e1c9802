<#import "layout.ftlh" as desk>
<@desk.page t("desk.step.assignment") "choose?" "assignment">
<h1>${t("desk.choose.title")}</h1>
<p class="muted">${t("desk.choose.about")}</p>
<#if gradedId?has_content><p class="callout review">${t("desk.choose.graded", {"id": gradedId})}</p></#if>
<div class="pair">
<section class="card">
<h2>${t("desk.choose.type")}</h2>
<p class="muted">${t("desk.choose.type-about")}</p>
<a class="button" id="type" href="edit?as=new">${t("desk.choose.type-button")}</a>
</section>
<section class="card">
<h2>${t("desk.choose.open")}</h2>
<p class="muted">${t("desk.choose.open-about")}</p>
<form action="open" method="post" enctype="multipart/form-data">
<label class="button quiet">${t("desk.choose.open-button")}<input class="visually-hidden" type="file" name="file" accept=".yaml,.yml,.txt" data-submits></label>
</form>
<#list neighbours>
<form action="pick" method="post" class="small neighbours">${t("desk.choose.neighbours")}
<#items as name><button class="link" name="file" value="${name}">${name}</button> </#items>
</form>
</#list>
</section>
</div>
<h2>${t("desk.choose.sets")}</h2>
<form action="pick" method="post">
<ul class="choices">
<#list sets as set>
<li><button name="set" value="${set.name}"><b>${t("desk.set." + set.name)}</b>
<span class="muted small">${t((set.variants gt 0)?then("desk.choose.variants", "desk.choose.problems"), set)} · ${t("desk.reports-in." + set.language)}</span></button></li>
</#list>
</ul>
</form>
</@desk.page>
