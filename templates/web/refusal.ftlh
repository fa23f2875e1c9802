<#include "layout.ftlh">
<@page t("web.refused")>
<h1>${t("web.refused")}</h1>
<p class="callout error refusal">${message}</p>
<#if query??><@upload t("web.file")/></#if>
</@page>
