<#import "layout.ftlh" as desk>
<#import "preview.ftlh" as preview>
<@desk.page student.name link + "&" "review" "review">
<div class="case">
<h1>${student.name}</h1>
<#if student.group?has_content><span class="muted">${student.group}</span></#if>
<#if student.late><span class="badge">${t("class.late")}</span></#if>
<span class="tabs" role="group" aria-label="${t("class.problems")}">
<#list student.cases as each>
<a href="${each.link}"<#if each.open> class="open"</#if><#if each.current> aria-current="true"</#if><#if each?has_next && student.cases[each?index + 1].current> data-key="BracketLeft"<#elseif !each?is_first && student.cases[each?index - 1].current> data-key="BracketRight"</#if>>${each.id}
<b>${each.score}<#if each.open>?<#elseif each.decided>*</#if></b></a>
</#list>
</span>
<#if student.report?has_content><a class="small" href="files/${student.report}" target="_blank">${t("desk.review.report")}</a></#if>
<span class="pager">
<#if position gt 0><span class="muted" id="position">${t("desk.review.position", {"number": position, "count": openCount})}</span></#if>
<#if previous??><a class="button quiet small" href="${previous}" data-key="KeyP" aria-label="${t("desk.review.previous")}" title="${t("desk.review.previous")}">← <kbd>P</kbd></a></#if>
<#if next??><a class="button quiet small" href="${next}" data-key="KeyN">${t(decision.open?then("desk.review.skip", "desk.review.next"))} → <kbd>N</kbd></a></#if>
</span>
</div>
<section class="work"><#include "work.ftlh"></section>
<aside>
<div class="evidence">
<h2>${t("student.problem", {"id": problemId})}</h2>
<#list reasons as reason><p class="callout carried">${reason}</p></#list>
<#list unread as file>
<p class="callout carried"><strong>${t("desk.review.unread", file)}</strong><#if !decision.computed?has_content && file?is_last> ${t("desk.review.unread-cure")}</#if>
<span class="told">${t("desk.review.told", file)}</span></p>
</#list>
<#list findings as finding>
<p class="callout ${(finding.severity == "review")?then("carried", "error")}"><strong>${finding.title}</strong>
<#if finding.link?has_content><a class="place" href="${finding.link}">${finding.cells}</a></#if><br>${math(finding.text)}</p>
<#else><#if !reasons?has_content && !unread?has_content><p class="callout correct">${t("desk.review.no-mistake")}</p></#if>
</#list>
<#if other??>
<p class="tabs"><a href="${link}"<#if other.shown> data-key="KeyV"<#else> aria-current="true"</#if>>${t("desk.review.first-reading")} <b>${decision.computed}</b></a>
<a id="other-reading" href="${link}&reading=other"<#if other.shown> aria-current="true"<#else> data-key="KeyV"</#if>>${t("desk.review.other-reading")} <b>${other.score}</b></a> <kbd>V</kbd></p>
</#if>
<#if student.versions?size gt 1>
<form class="tabs" id="versions" action="version" method="post">
<input type="hidden" name="student" value="${student.id}">
<input type="hidden" name="problem" value="${problemId}">
<input type="hidden" name="count" value="${student.versions?size}">
${t("desk.review.version")}
<#list student.versions as files><button name="number" value="${files?counter}" title="${files}"<#if files?counter == student.counted> aria-current="true"</#if>>${files?counter}<#if files?is_last> (${t("desk.review.latest")})</#if></button></#list>
</form>
</#if>
<#list student.variants>
<p class="tabs">${t("desk.review.which-variant")} <#items as variant><a href="${variant.link}"<#if variant.current> aria-current="true"</#if>>${variant.number}</a></#items></p>
</#list>
<#if right.own?has_content><h3>${t("desk.review.right")}</h3><@tableaux right.own "own"/></#if>
<details<#if !right.own?has_content> open</#if>><summary>${t("desk.review.statement")}</summary>${problem.statementHtml?no_esc}<@preview.optimum problem/></details>
<#if right.dual??>
<details<#if !right.own?has_content> open</#if>><summary>${t("desk.review.dual")}</summary><div class="statement"><ul><#list right.dual as line><li>${math(line)}</li></#list>
<#if right.dualFree?has_content><li>${math(t("student.free", {"variables": right.dualFree}))}</li></#if></ul></div></details>
</#if>
<#if right.solution?has_content>
<details<#if !right.own?has_content> open</#if>><summary>${t("desk.review.solution")}</summary><@tableaux right.solution "solution"/></details>
</#if>
<#if conventions?has_content><details><summary>${t("desk.review.conventions")}</summary><p class="small">${math(conventions?join("; ")?cap_first)}.</p></details></#if>
</div>
<@decide/>
</aside>
</@desk.page>

<#macro decide>
<form id="decision" action="decide" method="post" autocomplete="off" data-computed="${decision.computed}"
      data-accept="${t("desk.review.accept")}" data-save="${t("desk.review.save")}">
<input type="hidden" name="student" value="${student.id}">
<input type="hidden" name="problem" value="${problemId}">
<input type="hidden" name="seen" value="${decision.seen}">
<input type="hidden" name="then" value="${decision.open?then("next", "stay")}">
<#if decision.given?has_content>
<p class="small" id="given">${t("desk.review.given", decision)}<#if decision.givenComment?has_content> <q>${decision.givenComment}</q></#if>
<#if decision.computed?has_content><span class="muted">${t("desk.review.computed", decision)}</span></#if></p>
</#if>
<div class="row">
<label class="score">${t("desk.review.score")} <input id="score" name="score" value="${decision.score}" inputmode="decimal" required data-key="KeyS">
<span class="muted">/ ${decision.max}</span></label>
<button id="submit"><span>${t("desk.review.save")}</span> <kbd>Enter</kbd></button>
</div>
<#if other??><p><button type="button" class="quiet small" id="pick-other" data-key="KeyO" data-score="${other.score}">${t("desk.review.pick-other", other)} <kbd>O</kbd></button></p></#if>
<label class="comment"><span class="visually-hidden">${t("desk.review.comment")}</span>
<input id="comment" name="comment" value="${decision.comment}" list="comments" maxlength="1000" placeholder="${t("desk.review.comment")}" data-key="KeyC"><kbd>C</kbd></label>
<#list decision.comments>
<datalist id="comments"><#list decision.comments as comment><option value="${comment}"></#list></datalist>
<p class="chips"><#items as comment><#if comment?index lt 3><button type="button" data-comment="${comment}" title="${comment}">${comment}</button></#if></#items></p>
</#list>
<#if decision.rest?has_content>
<label class="check"><input type="checkbox" id="rest" name="rest" value="${decision.restSeen}" data-key="KeyR"> ${t("desk.review.rest", {"problems": decision.rest?join(", ")})} <kbd>R</kbd></label>
</#if>
<#if decision.alikeCount gt 0>
<label class="check"><input type="checkbox" id="alike" name="alike" value="${decision.alikeSeen}" data-key="KeyE"> ${t("desk.review.alike", {"count": decision.alikeCount})} <kbd>E</kbd></label>
<p class="muted small alike"><#list decision.alike as each><a href="${each.link}">${each.name}</a><#if each.score?has_content> (${each.score})</#if><#sep>, </#list><#if decision.alikeCount gt decision.alike?size>, …</#if>
<#if decision.computed?has_content><br>${t("desk.review.alike-about")}</#if></p>
</#if>
<#if decision.hasLines><button class="link" id="withdraw" name="withdraw" value="yes" formnovalidate data-key="KeyW">${t("desk.review.withdraw")} <kbd>W</kbd></button></#if>
</form>
</#macro>

<#-- Radio buttons pick the tableau, and the styles show the one after the checked button. -->
<#macro tableaux list name>
<div class="tableaux">
<span class="muted small">${t("desk.review.tableau")}</span>
<#list list as tableau>
<input class="visually-hidden" type="radio" name="${name}" id="${name}-${tableau.number}"<#if tableau.current> checked</#if>><label for="${name}-${tableau.number}">${tableau.number}</label>
<div class="scroll"><table class="tableau">
<tr><td></td><#if right.rhsLeft><th scope="col">b</th></#if><#list tableau.columns as column><th scope="col">${math(column)}</th></#list><#if !right.rhsLeft><th scope="col">b</th></#if></tr>
<#list tableau.rows as row>
<tr<#if row.objective> class="objective"</#if>><th scope="row">${math(row.label)}</th><#if right.rhsLeft><td class="rhs">${math(row.rhs)}</td></#if>
<#list row.cells as cell><td>${math(cell)}</td></#list><#if !right.rhsLeft><td class="rhs">${math(row.rhs)}</td></#if></tr>
</#list>
</table></div>
</#list>
</div>
</#macro>
