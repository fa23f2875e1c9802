<#-- The top of a student's page: the score, and the first thing to fix. -->
<#assign allCorrect = problems?has_content && !problems?filter(p -> p.status != "correct")?has_content>
<header class="card summary">
<#if score?? && problems?has_content>
<p class="total"><strong>${score}</strong> / ${max}<#if status == "review"> <span class="provisional">${t("student.provisional")}</span></#if></p>
</#if>
<p class="muted assignment">${title}<#if variant??> · ${t("student.variant", {"number": variant})}</#if></p>
<h1>${name}</h1>
<#list problems>
<ul class="verdicts">
<#items as problem>
<li><a class="badge ${problem.status}" href="#problem-${problem?counter}">${problem.id}: ${t("student.status." + problem.status)}</a></li>
</#items>
</ul>
</#list>
<#list files?filter(file -> file.trouble??) as file>
<div class="callout error trouble"><p><strong>${t("student.unread", {"file": file.name})}</strong></p><p>${file.trouble}</p></div>
</#list>
<#if first??>
<div class="callout ${first.remark.severity} first">
<p><strong>${t("student.first." + first.remark.severity)}</strong>
<a href="#problem-${first.index + 1}">${t("student.problem", {"id": first.problem})}</a>.
<#if first.remark.where?has_content>${first.remark.where}.</#if></p>
<p>${math(first.remark.sentences?join(" "))}</p>
</div>
<#elseif allCorrect>
<p class="callout correct">${t("student.all-correct")}</p>
<#elseif unassigned?? && !problems?has_content && status != "unreadable">
<p class="callout">${t("unassigned.nothing-found")}</p>
<#elseif status == "missing">
<p class="callout">${t("student.no-file")}</p>
<#elseif status == "graded" && !problems?filter(p -> p.status != "missing")?has_content>
<p class="callout">${t("student.nothing-found")}</p>
</#if>
<#if level != "full" && problems?filter(p -> p.status == "incorrect")?has_content>
<p class="muted small">${t("student.level." + level)}</p>
</#if>
<#if unassigned?? && problems?has_content><p class="muted small caveat">${t("unassigned.caveat")}</p></#if>
</header>
