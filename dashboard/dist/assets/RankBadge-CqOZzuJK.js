import{b as e,al as n,aV as t,k as o}from"./index-BqY8VMeo.js";function r({rank:a}){return e(o,{tone:t(a,"ADMIN")?"honey":a==="MODERATOR"?"info":"neutral",children:n[a]})}export{r as R};
