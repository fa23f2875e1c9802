<!DOCTYPE html>
<html lang="${lang}">
<head><meta charset="utf-8"/><title>${name}: ${title}</title></head>
<body><h1>${name}</h1><#list messages as message><p>${message}</p></#list></body>
</html>
