<#-- What the desk's pages share. The security policy allows no inline script. -->
<#macro head heading base="">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading} · lpgrade</title>
<link rel="icon" href="${base}icon.svg">
<link rel="stylesheet" href="${base}desk.css">
<script src="${base}desk.js" defer></script>
</head>
</#macro>

<#-- `self` is the page's own address, ready for one more parameter. A page with no `step` belongs to no assignment. -->
<#macro page heading self step="" class="">
<!DOCTYPE html>
<html lang="${lang}">
<@head heading/>
<body class="${class}" data-offline="${t("desk.offline")}">
<header class="bar">
<p class="where"><#if several && step?has_content><a href="assignments">${t("desk.all")}</a><#else><b>lpgrade</b></#if>
<#if title?? && step?has_content><span class="muted" title="${title}">${title}</span></#if></p>
<#if step?has_content>
<nav aria-label="${t("desk.steps")}"><ol>
<#list ["assignment", "class", "review", "finish"] as name>
<#local reached = name == "assignment" || (name == "class" && title??) || openCount??>
<li><a<#if reached> href="${name}"</#if><#if name == step> aria-current="step"</#if>><span class="number">${name?counter}</span>
${t("desk.step." + name)}<#if name == "review" && (openCount!0) gt 0> <span class="count">${openCount}</span></#if></a></li>
</#list>
</ol></nav>
</#if>
<#local other = (lang == "en")?then("ru", "en")>
<a class="language" href="${self}lang=${other}" lang="${other}">${t("web.language." + other)}</a>
</header>
<div class="messages">
<p class="callout error" id="refusal" role="alert"<#if !refusal??> hidden</#if>>${refusal!}</p>
<#if step?has_content><@failed/><@lostDecisions/></#if>
</div>
<main><#nested></main>
<footer>
<#if latest?? && ["class", "review", "finish"]?seq_contains(step)>
<form action="undo" method="post" class="latest" role="status">
<input type="hidden" name="change" value="${latest.number}">
<span>✓ <a href="${latest.link}">${t(latest.score?has_content?then("desk.latest", "desk.latest-withdrawn"), latest)}</a><#if latest.more gt 0> ${t("desk.latest-more", latest)}</#if></span>
<button class="quiet small" id="undo" data-key="KeyU">${t("desk.undo")} <kbd>U</kbd></button>
</form>
<#else><p class="muted">${t("desk.folder", {"folder": folder})}</p>
</#if>
</footer>
</body>
</html>
</#macro>

<#macro failed>
<#if failure??>
<form class="callout ${(failure.code == "cancelled")?then("review", "error")}" id="failure" action="retry" method="post" role="alert">
<p>${failure.text}<#if heldDrop??> ${t("desk.held")}</#if></p>
<button class="quiet small">${t(["cancelled", "bad-drop"]?seq_contains(failure.code)?then("desk.dismiss", "desk.retry"))}</button>
<#if heldDrop??><button class="quiet small" id="discard" formaction="discard" name="drop" value="${heldDrop}">${t("desk.discard")}</button></#if>
</form>
</#if>
</#macro>

<#macro lostDecisions>
<#list lost![]>
<form class="callout carried" id="lost" action="lost" method="post" role="alert">
<input type="hidden" name="seen" value="${lostVersion}">
<p><strong>${t("desk.lost")}</strong> ${t("desk.lost-why")}</p>
<ul><#items as line><li>${t("desk.lost-" + line.how, line)}</li></#items></ul>
<button class="small" name="then" value="restore">${t("desk.lost-restore")}</button>
<button class="quiet small" name="then" value="keep">${t("desk.lost-keep")}</button>
</form>
</#list>
</#macro>

<#-- The script follows the run, and loads the page anew at its end. -->
<#macro progress label>
<form class="card" id="progress" action="cancel" method="post"<#if running> data-running<#else> hidden</#if>
      data-marking="${t("desk.class.marking")}" data-sending="${t("desk.class.sending")}" data-writing="${t("desk.class.writing")}">
<p role="status">${label}</p>
<div class="row"><progress aria-label="${label}"></progress><button class="quiet small">${t("desk.cancel")}</button></div>
</form>
</#macro>

<#macro tiles>
<ul class="tiles">
<#list ["graded", "review", "unreadable", "missing"]?filter(status -> status == "graded" || counts[status] gt 0) as status>
<li class="${status}"><b>${counts[status]}</b> ${t("class.count." + status)}</li>
</#list>
</ul>
</#macro>

<#macro runNotices>
<#list notices>
<section class="card" id="notices">
<h2>${t("desk.notices")}</h2>
<ul><#items as notice><li>${notice.text}
<#if notice.line?has_content><form action="delete-line" method="post"><button class="quiet small" name="line" value="${notice.line}">${t("desk.delete-line")}</button></form></#if>
</li></#items></ul>
</section>
</#list>
</#macro>
