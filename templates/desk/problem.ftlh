<#import "layout.ftlh" as desk>
<!DOCTYPE html>
<html lang="${lang}">
<@desk.head t("desk.problem.title") base/>
<body>
<main>
<h1>${t("desk.problem.title")}</h1>
<p class="callout error" id="refusal">${message}</p>
<p><a class="button" href="${base}start">${t("desk.problem.back")}</a></p>
</main>
</body>
</html>
