<#import "layout.ftlh" as desk>
<#import "preview.ftlh" as preview>
<@desk.page t("desk.edit.title") "edit?" "assignment" "wide">
<form id="editor" action="save" method="post" autocomplete="off" spellcheck="false" data-at-line="${t("desk.edit.at-line")}">
<input type="hidden" name="seen" value="${seen}">
<div class="heading sticky">
<h1>${t("desk.edit.title")}</h1>
<p class="row"><button id="save">${t("desk.edit.save")}</button>
<#if form??><button class="quiet" formaction="edit">${t("desk.edit.as-yaml")}</button></#if>
<a href="assignment">${t("desk.edit.discard")}</a></p>
</div>
<#if otherText?has_content><pre class="card scroll">${otherText}</pre></#if>
<div class="pair editor">
<div>
<#if form??>
<input type="hidden" name="id" value="${form.id}">
<div class="card fields">
<label class="grow">${t("desk.edit.name")} <input name="title" value="${form.title}" placeholder="${t("desk.edit.name-example")}" autofocus></label>
<label>${t("desk.edit.language")} <@choice "language", ["en", "ru"], form.language, "web.language."/></label>
</div>
<#list form.problems as problem>
<fieldset class="card fields problem">
<label>${t("desk.edit.problem")} <input class="short" name="name" value="${problem.name}"></label>
<label>${t("desk.edit.points")} <input class="short" name="points" value="${problem.points}" inputmode="decimal"></label>
<button type="button" class="link remove">${t("desk.edit.remove")}</button>
<span class="break"></span>
<label>${t("desk.edit.sense")} <@choice "sense", ["maximize", "minimize"], problem.sense, "desk.sense."/></label>
<label class="grow">${t("desk.edit.objective")} <input class="formula" name="objective" value="${problem.objective}" placeholder="2x1 + 7x2"></label>
<label class="whole">${t("desk.edit.constraints")}
<textarea class="formula" name="constraints" rows="3" wrap="off" placeholder="-2x1 + 3x2 &lt;= 14&#10;x1 + x2 &lt;= 8">
${problem.constraints}</textarea>
<span class="muted small">${t("desk.edit.signs")}</span></label>
<label class="grow">${t("desk.edit.task")} <@choice "task", ["solve", "solve-with-dual", "dual"], problem.task, "desk.task."/></label>
<label class="grow">${t("desk.edit.method")} <@choice "method", ["any", "simplex", "big-m", "two-phase", "dual-simplex"], problem.method, "desk.method."/></label>
</fieldset>
</#list>
<button type="button" class="quiet" id="add-problem">+ ${t("desk.edit.add")}</button>
<#else>
<div class="card yaml">
<pre class="gutter" aria-hidden="true"></pre>
<textarea class="formula" name="yaml" wrap="off" aria-label="YAML">
${yaml}</textarea>
</div>
</#if>
</div>
<div id="preview" aria-live="polite"><@preview.live/></div>
</div>
</form>
</@desk.page>

<#macro choice name values chosen topic>
<select name="${name}"><#list values as value><option value="${value}"<#if value == chosen> selected</#if>>${t(topic + value)}</option></#list></select>
</#macro>
