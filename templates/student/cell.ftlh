<#-- One cell of the student's sheet. A mark is also said in words, for readers who do not see colour. -->
<#if mark?? || pivot>
<td class="${role}<#if mark??> ${mark}</#if>"><span class="value<#if pivot> pivot</#if>">${math(text)}</span><#rt>
<span class="visually-hidden"> (${t("student.mark." + (mark!"pivot"))}) </span><#rt>
<#if right??><span class="right">${math("→ " + right)}</span></#if></td>
<#else>
<td class="${role}">${math(text)}</td>
</#if>
