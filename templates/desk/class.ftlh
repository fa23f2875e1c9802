<#import "layout.ftlh" as desk>
<@desk.page t("desk.step.class") "class?" "class">
<div class="heading">
<h1>${t(students???then("desk.step.class", "desk.class.title"))}</h1>
<#if students?? && !running>
<#if (openCount!0) gt 0><a class="button" id="onward" href="review">${t("desk.class.to-review", {"count": openCount})} →</a>
<#else><a class="button" id="onward" href="finish">${t("desk.class.to-finish")} →</a></#if>
</#if>
</div>
<#if students??><@desk.tiles/></#if>
<#if added?has_content && !running><p class="callout correct" id="added">${t("desk.class.added", {"names": added})}</p></#if>
<@desk.progress t("desk.class.starting")/>
<div class="pair drops<#if students??> compact</#if>" id="drops" data-empty="${t("desk.class.empty-drop")}"<#if running> hidden</#if>>
<section class="card drop" data-as="work">
<h2>${t(students???then("desk.class.late", "desk.class.work"))}</h2>
<p class="muted small">${t(students???then("desk.class.late-about", "desk.class.work-about"))}</p>
<p class="row">
<#list students![]>
<select id="owner" class="small" aria-label="${t("desk.class.owner")}" data-stranger="${t("desk.class.stranger")}" autocomplete="off"><option value="">${t("desk.class.owner")}</option>
<#items as student><option value="${student.id}">${student.name}</option></#items></select>
</#list>
<label class="button<#if students??> quiet small</#if>">${t("desk.class.choose-files")}<input class="visually-hidden" id="work" type="file" multiple></label>
<label class="button quiet<#if students??> small</#if>">${t("desk.class.choose-folder")}<input class="visually-hidden" id="folder" type="file" webkitdirectory></label>
</p>
</section>
<section class="card drop" data-as="roster">
<h2>${t("desk.class.roster")} <#if hasRoster!false><span class="badge graded">${t("desk.class.roster-added")}</span></#if></h2>
<p class="muted small">${t((hasRoster!false)?then("desk.class.roster-again", students???then("desk.class.roster-brief", "desk.class.roster-about")))}</p>
<p class="row"><label class="button quiet<#if students??> small</#if>">${t("desk.class.choose-file")}<input class="visually-hidden" id="roster" type="file"></label></p>
</section>
</div>
<#if students??>
<@desk.runNotices/>
<section class="card">
<div class="heading"><h2>${t("class.marks")}</h2>
<input id="filter" type="search" placeholder="${t("class.filter")}" aria-label="${t("class.filter")}"></div>
<p class="muted small">${t("desk.class.legend")}</p>
<div class="scroll"><table class="marks">
<thead><tr><th scope="col">${t("class.column.name")}</th><#list columns as column><th scope="col" class="score">${column}</th></#list>
<th scope="col" class="score">${t("class.column.score")}</th><th scope="col">${t("class.column.status")}</th></tr></thead>
<tbody>
<#list students as student>
<tr><th scope="row"><a href="${student.link}">${student.name}</a> <span class="muted small">${student.group}</span></th>
<#list student.scores as score><td class="score"><#if score.text??><a href="${score.link}"<#if score.open> class="open"</#if>>${score.text}<#if score.open>?<#elseif score.decided>*</#if></a></#if></td></#list>
<td class="score total"><#if student.total?has_content><b>${student.total}</b> <span class="muted">/ ${student.max}</span></#if></td>
<td><span class="badge ${student.status}">${t("class.status." + student.status)}</span><#if student.late> <span class="badge">${t("class.late")}</span></#if></td></tr>
</#list>
</tbody>
</table></div>
</section>
<#else>
<section class="help">
<h2>${t("desk.class.where")}</h2>
<dl>
<#list ["moodle", "canvas", "mail"] as source><dt>${t("desk.source." + source)}</dt><dd>${t("desk.class.from-" + source)}</dd></#list>
</dl>
</section>
</#if>
</@desk.page>
