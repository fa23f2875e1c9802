<#list resubmitted>
<section class="card" id="versions">
<h2>${t("class.versions")}</h2>
<p class="muted small">${t("class.versions-about")}<br><code>${versionLine}</code></p>
<ol class="queue<#if resubmitted?size gt 8> long" tabindex="0</#if>">
<#items as student>
<li>
<p><b><@who student/></b></p>
<#list student.versions as version>
<p class="small<#if !version.counts> muted</#if>">${t("class.version", {"number": version?counter})}: <#list version.files as file><@link file.link>${file.name}</@link><#sep>, </#list><#if version.counts> <span class="badge graded">${t(version?is_last?then("class.version-counts", "class.version-chosen"))}</span></#if></p>
</#list>
</li>
</#items>
</ol>
</section>
</#list>
