import{b as e,ak as n,aO as t,k as o}from"./index-51YFEqvR.js";function r({rank:a}){return e(o,{tone:t(a,"ADMIN")?"honey":a==="MODERATOR"?"info":"neutral",children:n[a]})}export{r as R};
