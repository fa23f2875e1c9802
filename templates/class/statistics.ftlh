<div class="pair" id="results">
<section class="card">
<h2>${t("class.spread")}</h2>
<#if spread.count gt 0>
<p class="muted small">${t("class.spread-summary", spread)}</p>
<ol class="spread">
<#list spread.bands as band>
<li><span class="count"><#if band.count gt 0>${band.count}</#if></span><span class="bar<#if band.count gt 0> some</#if>" style="--share: ${band.height}"></span><span class="from">${band.from}</span></li>
</#list>
</ol>
<p class="muted small axis">${t("class.spread-axis")}</p>
<#else>
<p>${t("class.spread-empty")}</p>
</#if>
</section>
<section class="card">
<h2>${t("class.problems")}</h2>
<table class="plain" id="problems">
<thead><tr><th>${t("class.column.problem")}</th><td></td><th class="number">${t("class.column.rate")}</th><th class="number">${t("class.column.mean")}</th></tr></thead>
<tbody>
<#list problems as problem>
<tr><th scope="row">${problem.id}</th>
<td class="wide"><div class="shares"><#list ["correct", "incorrect", "missing", "review"] as status><#if problem[status] gt 0><span class="${status}" style="flex-grow: ${problem[status]}" title="${t("class.problem." + status)}">${problem[status]}</span></#if></#list></div></td>
<td class="number">${problem.rate}</td><td class="number">${problem.mean}</td></tr>
</#list>
</tbody>
</table>
<p class="legend small"><#list ["correct", "incorrect", "missing", "review"] as status><span class="${status}">${t("class.problem." + status)}</span> </#list></p>
</section>
</div>
<section class="card" id="mistakes">
<h2>${t("class.mistakes")}</h2>
<#list mistakes>
<p class="muted small">${t("class.mistakes-about")}</p>
<ol class="mistakes">
<#items as mistake>
<li><span class="tally">${mistake.count}</span><div>
<h3>${math(mistake.title)}</h3>
<p class="small muted">${t("class.for-example")} ${math(mistake.sample)}</p>
<p class="small"><#list mistake.examples as example><@link example.link>${example.name}, ${example.problem}</@link><#sep> · </#list></p>
</div></li>
</#items>
</ol>
<#else>
<p>${t("class.mistakes-empty")}</p>
</#list>
</section>
