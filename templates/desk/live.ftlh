<#import "preview.ftlh" as preview>
<@preview.live/>
