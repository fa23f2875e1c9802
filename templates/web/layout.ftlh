<#-- What the server's pages share. The security policy allows no inline style or script. -->
<#macro page heading>
<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading} · ${t("web.name")}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="style.css">
<script src="upload.js" defer></script>
</head>
<body>
<main>
<nav class="screen-only">
<span>
<#if query?? && !statements??><a href="./${query}">← ${t(unassigned???then("unassigned.title", "web.back"))}</a>
<#elseif message?? || several!false><a href="./?lang=${lang}">← ${t("web.all")}</a></#if>
</span>
<#list (languages![])?filter(language -> language.code != lang) as language>
<a href="./${language.query}" lang="${language.code}" hreflang="${language.code}">${t("web.language." + language.code)}</a>
</#list>
</nav>
<#nested>
</main>
</body>
</html>
</#macro>

<#macro upload label>
<form class="card upload screen-only" action="check${query}" method="post" enctype="multipart/form-data"
      data-megabytes="${megabytes}" data-too-large="${t("web.refusal.too-large", {"detail": megabytes})}"
      data-checking="${t("web.checking")}">
<label for="file"><strong>${label}</strong> <span class="muted drop-hint" hidden>${t("web.drop")}</span></label>
<div class="controls">
<input id="file" name="file" type="file" required aria-describedby="terms">
<button>${t("web.check")}</button>
</div>
<p role="status"></p>
<p id="terms" class="muted small">${t("web.terms", {"megabytes": megabytes})}</p>
</form>
</#macro>
