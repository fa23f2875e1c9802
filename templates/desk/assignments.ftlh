<#import "layout.ftlh" as desk>
<@desk.page t("desk.all") "assignments?">
<div class="heading"><h1>${t("desk.all")}</h1><a class="button" href="../${fresh}/start">${t("desk.new")}</a></div>
<ul class="choices">
<#list assignments as assignment>
<li><a href="${assignment.link}"><b>${assignment.title}</b> <span class="muted small">${assignment.folder}</span></a></li>
</#list>
</ul>
</@desk.page>
