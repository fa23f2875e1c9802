<#-- A piece of the student's sheet, framed by its column letters and row numbers. cell.ftlh makes each cell. -->
<table class="sheet">
<tr><td class="corner"></td><#list columns as column><th scope="col">${column}</th></#list></tr>
<#list rows as row>
<tr><th scope="row">${row.number}</th>${row.cellsHtml?no_esc}</tr>
</#list>
</table><#rt>
