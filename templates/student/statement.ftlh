<div class="statement">
<p>${task}</p>
<p class="objective">${math("F = " + objective)}</p>
<ul>
<#list constraints as constraint><li>${math(constraint)} <span class="number">(${constraint?counter})</span></li></#list>
<#if nonNegative?has_content><li>${math(nonNegative + " >= 0")}</li></#if>
<#if nonPositive?has_content><li>${math(nonPositive + " <= 0")}</li></#if>
<#if free?has_content><li>${math(t("student.free", {"variables": free}))}</li></#if>
</ul>
</div>
