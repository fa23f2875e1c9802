<#-- The student's file: a sheet as they made it with our marks on it, or a photo, or the pages of a PDF. -->
<#list work.files>
<div class="strip">
<#items as file><a href="${file.link}"<#if file.current> aria-current="true"</#if>>${file.name}</a></#items>
<#if work.grid?? && work.images?has_content><a href="#picture-1" id="pictures">▣ ${t("desk.review.pictures", {"count": work.images?size})}</a></#if>
<#if work.original?has_content><a class="aside" id="original" href="${work.original}">↓ ${t("desk.review.original")}</a></#if>
</div>
</#list>
<div class="paper" id="paper" tabindex="0" role="group" aria-label="${t("desk.review.work")}">
<#if work.grid??><@grid work.grid work.imageLink/></#if>
<#list work.images![] as number>
<a class="loose" id="picture-${number?counter}" href="${work.imageLink}${number}" target="_blank"><img src="${work.imageLink}${number}" loading="lazy" alt="${t("desk.review.picture", {"number": number?counter})}"></a>
</#list>
<#if !work.grid?? && !work.images?has_content><p class="empty">${t(work.files?has_content?then("desk.review.cannot-show", "student.no-file"))}</p></#if>
</div>
<#list work.sheets![]>
<div class="strip below">
<#items as sheet><a href="${sheet.link}"<#if sheet.current> aria-current="true"</#if>>${sheet.name}<#if sheet.hidden> (${t("desk.review.hidden")})</#if></a></#items>
<span class="aside legend"><#if work.grid.cut><b>${t("desk.review.cut")}</b></#if>
<#list ["read", "doubt", "wrong", "carried"] as kind><span><i class="${kind}"></i>${t("desk.legend." + kind)}</span></#list></span>
</div>
</#list>

<#macro grid sheet imageLink>
<table class="grid<#if sheet.document> document</#if>">
<colgroup><col class="numbers"><#list sheet.columns as column><col style="width:${column.width}px"></#list></colgroup>
<thead><tr><td></td><#list sheet.columns as column><th scope="col">${column.name}</th></#list></tr></thead>
<tbody>
<#list sheet.rows as row>
<tr<#if row.height gt 0> style="height:${row.height}px"</#if>><th scope="row">${row.number}</th><#list row.cells as cell><@td cell imageLink/></#list></tr>
</#list>
</tbody>
</table>
</#macro>

<#macro td cell imageLink>
<td<#if cell.focus> id="focus"</#if><#if cell.classes?has_content> class="${cell.classes}"</#if><#if cell.css?has_content> style="${cell.css}"</#if><#t>
<#if cell.rows??> rowspan="${cell.rows}" colspan="${cell.columns}"</#if><#if cell.hint??> title="${cell.hint}"</#if>><#t>
<#if cell.text??><span>${cell.text}</span></#if><#t>
<#list cell.labels as label><b class="label ${label.kind}">${label.text}</b></#list><#t>
<#list cell.pictures as picture>
<#if picture.number lt 0><b class="picture unshown">${t("desk.review.unshown-picture")}</b><#t>
<#else><a class="picture" href="${imageLink}${picture.number}" target="_blank"><img src="${imageLink}${picture.number}"<#t>
<#if picture.width gt 0 && picture.height gt 0> style="width:${picture.width}px;max-height:${picture.height}px"</#if> alt="${t("desk.review.picture", {"number": picture.number + 1})}"></a><#rt>
</#if>
</#list>
</td><#t>
</#macro>
