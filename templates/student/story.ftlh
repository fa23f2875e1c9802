<#-- A problem in words. The task is here only when no model follows. -->
<div class="story">
<#list paragraphs as paragraph><p>${paragraph}</p>
</#list>
<#if task?has_content><p>${task}</p></#if>
</div>
