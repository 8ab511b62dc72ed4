const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Overview-CuaVBkfv.js","assets/Chart-r1RxZ-a3.js","assets/Chart-CHgiLZZV.css","assets/RetryButton-EA2g8wlR.js","assets/mutation-ICFJSktC.js","assets/texts-Dp5GusOO.js","assets/Time-BdE0SA5T.js","assets/texts-BqAMnqfE.js","assets/Overview-D4Ag-2Jl.css","assets/Votes-BRO_7fEM.js","assets/CountNotes-B4PkdDqX.js","assets/FigureRows-C877-ZFR.js","assets/Table-DZpJSVFa.js","assets/Ledger-BKhqvyFA.js","assets/Queue-B6rc27BX.js","assets/texts-DkwspkcD.js","assets/MemberPicker-BxB2aqWD.js","assets/Absence-n2p3cn3d.js","assets/debounce-Drmb9qyh.js","assets/Form-Drgu8HZk.js","assets/MemberPicker-DXb9ZvAy.css","assets/Remaining-DHM89ci6.js","assets/Dialog-DbBPhNsM.js","assets/SanctionState-BrIDpGJQ.js","assets/texts-Dkf-JNRb.js","assets/shown-chC4fVDN.js","assets/Queue-u3LIWXi-.css","assets/Sanctions-DvVLUGWD.js","assets/SanctionTable-D8Htip0b.js","assets/SanctionTable-CzZx4UMd.css","assets/Logs-jr9sNJYo.js","assets/save-C668S3tr.js","assets/names-CI6xACzE.js","assets/texts-bGw9LxCc.js","assets/numbers-BsFA_359.js","assets/names-D7tjOs1V.js","assets/Logs-Cq-Uf7bM.css","assets/Members-Bj8lCfnm.js","assets/RankBadge-uSnwvayX.js","assets/texts-D7La1-Wc.js","assets/Library-Dd9S4cGm.js","assets/Markup-CNtWYDuz.js","assets/Markup-Rn9JEJys.css","assets/parts-CgiKbfNm.js","assets/library-CcEOEzp7.css","assets/Editor-r-W5b7vI.js","assets/draft-DqEeVqio.js","assets/WithResource-V-ibbOUI.js","assets/Resource-Bdx976tl.js","assets/Quests-BocY82ZC.js","assets/goals-CaXVcCn2.js","assets/parts-Bs0pmJse.js","assets/rewards-BJQ_BqUN.css","assets/Leaderboard-Cyv41JFh.js","assets/Member-kulCaZrM.js","assets/Record-_-f3_-42.js","assets/Summon-CmGFNfXm.js","assets/DialogButton-VxR8LIhy.js","assets/Sponsor-BSFjIKrM.js","assets/Village-Dbi_Q1aw.js","assets/texts-OfodEsxX.js","assets/Village-CsixsZOk.css","assets/Hearings-YxGtyhjs.js","assets/parts-D8Wps-ah.js","assets/Hearing-BRPzR3To.js","assets/Hearing-DS6DcMry.css","assets/MySanctions-BaslWe7w.js","assets/MyData-CMBF3DJm.js","assets/MyData-C_tSZSd7.css","assets/Settings-Be0WdwzK.js","assets/Settings-BhIV2zei.css","assets/Bot-D18K1tgb.js","assets/Explorer-DDgAlHVp.js","assets/Explorer-DrTQ3WH1.css"])))=>i.map(i=>d[i]);
var M,Jt,re,ct,We,Xt,qe,Kt,_t,dt,Yt,Ze=Symbol.for("pv"),je={},ze=[],Un=/^m(i|n|o|s|text|space)$/,Zt=Array.isArray,en=ze.slice,le=Object.assign;function ue(e){e&&e.parentNode&&e.remove()}function Be(e,t,n,r,a){var o={type:e,props:t,key:n,ref:r,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Ze,__v:a||++Jt,__i:-1,__u:0};return!a&&M.vnode&&M.vnode(o),o}function ne(e){return e.children}function He(e,t){this.props=e,this.context=t,this.__g=0}function me(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&me(e.__,e.__i+1)}function ut(e){(8&e.__g||(e.__g|=8,re.push(e),We++))&&ct==M.debounceRendering||((ct=M.debounceRendering)||queueMicrotask)(tn)}function tn(){try{for(var e,t,n,r,a,o,i,d=1;re.length;)if(M.__k&&M.__k(),re.length>d&&re.sort(Xt),e=re.shift(),d=re.length,e&&8&e.__g&&(a=e.__P)&&(r=(t=e.__v).__e,o=[],i=[],(n=le({constructor:Ze},t)).__v=t.__v+1,M.vnode&&M.vnode(n),bt(a,n,t,e.__n,a.namespaceURI,32&t.__u?[r]:null,o,r||me(t),32&t.__u,i),n.__v=t.__v,n.__.__k[n.__i]=n,on(o,n,i),t.__=t.__e=null,n.__e!=r))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(m){return m&&(n.__e=m.__e)})}finally{(We=re.length)&&(ct||queueMicrotask)(tn)}}function nn(e,t,n,r,a,o,i,d,m,f,l){var p,g,u,h,_,y,D,w=r.__k||ze;for(Zt(t)||(t=[t]),m=Fn(n,t,w,m,y=t.length),p=0;p<y;p++)(u=n.__k[p])!=null&&(g=~u.__i&&w[u.__i]||je,u.__i=p,D=bt(e,u,g,a,o,i,d,m,f,l),h=u.__e,(g.ref!=u.ref||8&g.__u)&&(g.ref&&yt(g.ref,null,u,g),u.ref&&l.push(u.ref,u.__c||h,u)),_=_||h,!(4&u.__u)||u.__v&&m&&m==g.__e&&typeof u.type=="function"?typeof u.type=="function"&&D!==void 0?m=D:h&&(m=h.nextSibling):m=rn(u,m,e,!g.__v),g.__&&(g.__=g.__e=null),u.__u&=-21);return n.__e=_,m}function Fn(e,t,n,r,a){var o,i,d,m,f,l,p,g,u,h=n.length,_=h,y=0,D=0,w=e.__k=Array(a);for(o=0;o<a;o++)(i=t[o])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=w[o]=Be(null,i):Zt(i)?i=w[o]=Be(ne,{children:i}):i.constructor===Ze&&i.__b?i=w[o]=Be(i.type,i.props,i.key,i.ref,i.__v):w[o]=i,m=o+y,i.__=e,i.__b=e.__b+1,d=null,~(f=i.__i=Qn(i,n,m,_))&&(_--,(d=n[f])&&(d.__u|=2)),d&&d.__v?(i.__u|=16,f==m-1?y--:f==m+1?y++:f!=m&&(f>m?y--:y++,D=1)):(~f||(a>h?y--:a<h&&y++),typeof i.type!="function"&&(i.__u|=4))):w[o]=null;if(D){for(l=[],p=[],o=0;o<a;o++)if((i=w[o])&&16&i.__u){for(y=0,g=l.length;y<g;)l[u=y+g>>1]<i.__i?y=u+1:g=u;l[y]=i.__i,p[o]=y+1}for(y=l.length;o--;)p[o]&&(p[o]==y?y--:w[o].__u|=4)}if(_)for(o=0;o<h;o++)!(d=n[o])||2&d.__u||(d.__e==r&&(r=me(d)),wt(d,d));return r}function rn(e,t,n,r){var a,o,i,d,m;if(typeof e.type=="function"){if(e.props.__P)return t;if(a=e.__k)for(o=0;o<a.length;o++)(i=a[o])&&(i.__=e,t=rn(i,t,n,!1));return t}for(t&&!t.parentNode&&(t=me(e))&&!t.parentNode&&(t=null),d=e.__e,m=t;m&&m.nodeType==8;)m=m.nextSibling;for(d!=m&&(!r&&n.moveBefore&&d.parentNode?n.moveBefore(d,t):n.insertBefore(d,t||null)),t=d;(t=t&&t.nextSibling)&&t.nodeType==8&&!t.data.startsWith("$s"););return t}function Qn(e,t,n,r){var a,o=e.key,i=e.type,d=t[n],m=d&&!(2&d.__u);if(d===null&&o==null||m&&o==d.key&&i==d.type)return n;if(r>(m?1:0)){for(a=n-1;a>=0;a--)if((d=t[a])&&!(2&d.__u)&&o==d.key&&i==d.type)return a;for(a=n+1;a<t.length;a++)if((d=t[a])&&!(2&d.__u)&&o==d.key&&i==d.type)return a}return-1}function Pt(e,t,n){n==null&&(n=""),t[0]=="-"?e.setProperty(t,n):e[t]=n}function Oe(e,t,n,r,a){var o,i;if(t=="style")if(typeof n=="string")e.style.cssText=n;else{if(typeof r=="string"&&(e.style.cssText=r=""),r)for(t in r)n&&t in n||Pt(e.style,t);if(n)for(t in n)r&&n[t]===r[t]||Pt(e.style,t,n[t])}else if(t[0]=="o"&&t[1]=="n")typeof n!="function"&&(n=null),(e.__e||(e.__e={}))[t]=n,n&&typeof r=="function"||(i=dt[t]||(dt[t]=Wn(t)),(e.__a||(e.__a={}))[t]=_t,o=t!=(t=t.replace(Kt,"$1")),(t=t.slice(2))[0]<"a"&&(t=t.toLowerCase()),n?e.addEventListener(t,i,o):e.removeEventListener(t,i,o));else{if(a=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{return void(e[t]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&n==1?"":n)}}function Wn(e){return function(t){var n=this.__e;if(n){if(n=n[e],t[qe]==null)t[qe]=_t++;else if(t[qe]<this.__a[e])return;return n(M.event?M.event(t):t)}}}function bt(e,t,n,r,a,o,i,d,m,f){var l,p,g,u,h,_,y,D,w,v,k,j,z,ie,B,ce,G,Y,H=t.type;if(t.constructor!==Ze)return null;128&n.__u&&(m=32&n.__u,l=n.__c.__z)&&(t.__u|=m,p=o=[],l.nodeType==8?d=Ue(l,o):o.push(l),d=o[0]||d),(l=M.__b)&&l(t);e:if(typeof H=="function"){g=i.length;try{if(D=t.props,w=(l=H.prototype)&&l.render,v=(l=H.contextType)&&r[l.__c],k=l?v?v.props.value:l.__:r,(u=n.__c)?(t.__c=u,2&u.__g&&(u.__g|=1)):(w?t.__c=u=new H(D,k):(t.__c=u=new He(D,k),u.constructor=H,u.render=zn),v&&v.sub(u),u.state||(u.state={}),u.__n=r,u.__g|=8,u.__h=[],u.__k=[]),w&&(u.__s||(u.__s=u.state),H.getDerivedStateFromProps&&(u.__s==u.state&&(u.__s=le({},u.__s)),le(u.__s,H.getDerivedStateFromProps(D,u.__s)))),h=u.props,_=u.state,u.__v=t,n.__c){if(D!==h&&w&&!H.getDerivedStateFromProps&&u.componentWillReceiveProps&&u.componentWillReceiveProps(D,k),t.__v==n.__v&&!(8&u.__g)||!(4&u.__g)&&u.shouldComponentUpdate&&u.shouldComponentUpdate(D,u.__s,k)===!1){t.__v!=n.__v&&(u.props=D,u.state=u.__s,u.__g&=-9),t.__e=n.__e,t.__k=n.__k,t.__k.some(function(O){O&&(O.__=t)}),ze.push.apply(u.__h,u.__k),u.__k=[],u.__h.length&&i.push(u),d=me(n);break e}u.componentWillUpdate&&u.componentWillUpdate(D,u.__s,k),w&&u.componentDidUpdate&&u.__h.push(function(){u.componentDidUpdate(h,_,y)})}else w&&!H.getDerivedStateFromProps&&u.componentWillMount&&u.componentWillMount(),w&&u.componentDidMount&&u.__h.push(u.componentDidMount);u.context=k,u.props=D,u.__P=e,u.__g&=-5,j=M.__r,z=w?1:25;do u.__g&=-9,j&&j(t),l=u.render(u.props,u.state=u.__s,u.context);while(8&u.__g&&--z);w&&(ze.push.apply(u.__h,u.__k),u.__k=[]),u.state=u.__s,u.getChildContext&&(r=le({},r,u.getChildContext())),w&&n.__c&&u.getSnapshotBeforeUpdate&&(y=u.getSnapshotBeforeUpdate(h,_)),ie=l&&l.type===ne&&l.key==null?l.props.children:l,D.__P&&(l=d,a=(e=D.__P).namespaceURI,m=o=null,n.props&&n.props.__P!=e&&(n.__k.some(function(O){O&&wt(O,O)}),n.__k=null),d=n.__k&&me(n,0)),d=nn(e,ie,t,n,r,a,o,i,d,m,f),D.__P&&(t.__e=null,d=l),t.__u&=-161,p&&p.some(ue),u.__h.length&&i.push(u),1&u.__g&&(u.__g&=-4)}catch(O){if(i.length=g,t.__v=null,m||o)if(O&&O.then){if(t.__u|=128|m,o){for(~(G=o.indexOf(d||void 0))||(G=o.length);(Y=o[G-1])&&Y.nodeType==8;)G--;for(;G<o.length;G++)if(Y=o[G])if(o[G]=null,B){if(Y==ce)break}else{if(Y.nodeType!=8)break;Y.data.startsWith("$s")&&(ce=Ue(B=Y))}}if(!B){for(;d&&d.nodeType==8&&d.nextSibling;)d=d.nextSibling;B=d}(l=Ue(B=t.__c.__z||(t.__c.__z=B)))?(t.__e=B,d=l):t.__e=d,d=d&&d.nextSibling}else o&&o.some(ue);else t.__e=n.__e;t.__k||(t.__k=n.__k||[]),t.__k.some(function(S){S&&(S.__=t)}),O&&O.then||an(t),(l=n.__c)&&l.__v!=t&&((t.__c=l).__v=t),M.__e(O,t,n)}}else d=t.__e=jn(n.__e,t,n,r,a,o,i,m,f,e);return(l=M.diffed)&&l(t),d}function Ue(e,t){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))n++;else if(e.data.startsWith("/$s")&&!--n)return e}t&&t.push(e)}}function an(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(an))}function on(e,t,n){for(var r=0;r<n.length;)yt(n[r++],n[r++],n[r++]);M.__c&&M.__c(t,e),e.some(function(a){try{e=a.__h,a.__h=[],e.some(function(o){o.call(a)})}catch(o){M.__e(o,a.__v)}})}function jn(e,t,n,r,a,o,i,d,m,f){var l,p,g,u,h,_,y,D,w=n.props||je,v=t.props,k=t.type;if(k=="svg"?a="http://www.w3.org/2000/svg":k=="math"?a="http://www.w3.org/1998/Math/MathML":a||(a="http://www.w3.org/1999/xhtml"),o){for(l=0;l<o.length;l++)if((h=o[l])&&(k?h.localName==k:h.nodeType==3)){e=h,o[l]=null;break}}if(!e){if(D=f.ownerDocument||document,!k)return D.createTextNode(v);e=D.createElementNS(a,k,v.is?v:f),d&&(M.__m&&M.__m(t,o),d=!1),o=null}if(k){if(f=k=="template"&&e.content||e,o=k=="textarea"&&v.defaultValue!=null?null:o&&en.call(f.childNodes),!d&&o)for(w={},l=0;l<e.attributes.length;l++)w[(h=e.attributes[l]).name]=h.value;for(l in w)h=w[l],l=="dangerouslySetInnerHTML"?g=h:l=="children"||l in v||l=="value"&&"defaultValue"in v||l=="checked"&&"defaultChecked"in v||Oe(e,l,null,h,a);for(l in v)h=v[l],l=="children"?u=h:l=="dangerouslySetInnerHTML"?p=h:l=="value"?_=h:l=="checked"?y=h:d&&typeof h!="function"||w[l]===h||Oe(e,l,h,w[l],a);p?(d||g&&(p.__html==g.__html||p.__html==e.innerHTML)||(e.innerHTML=p.__html),t.__k=[]):(g&&(e.textContent=""),(k=="foreignObject"||a=="http://www.w3.org/1998/Math/MathML"&&Un.test(k))&&(a="http://www.w3.org/1999/xhtml"),nn(f,u,t,n,r,a,o,i,o?o[0]:n.__k&&me(n,0),d,m),o&&o.some(ue)),d&&k!="textarea"||(l="value",k=="progress"&&_==null?e.removeAttribute(l):_==null||_===e[l]&&(k!="progress"||_)||Oe(e,l,_,w[l],a),l="checked",y!=null&&y!=e[l]&&Oe(e,l,y,w[l],a))}else w===v||d&&e.data==v||(e.data=v);return e}function yt(e,t,n,r){try{typeof e=="function"?t?t.__x=e(t)||1:r&&(r=r.__c||r.__e)&&(t=r.__x)&&(r.__x=null,typeof t=="function"?t():e(null)):e.current=t}catch(a){M.__e(a,n)}}function wt(e,t,n){var r,a,o,i;if(M.unmount&&M.unmount(e),!(r=e.ref)||r.current&&r.current!=e.__e||yt(r,null,t,e),r=e.__c){if(r.componentWillUnmount)try{r.componentWillUnmount()}catch(d){M.__e(d,t)}r.__P=r.__n=null}if(r=e.__k)for(i=0;i<r.length;i++)r[i]&&wt(r[i],t,typeof e.type!="function"||n&&!e.props.__P);n||((r=e.__c)&&(r=r.__z)&&(a=Ue(r,o=[]))&&(r==e.__e&&o.some(ue),ue(a),ue(r)),ue(e.__e)),e.__e=e.__c=e.__=null}function zn(e,t,n){return this.constructor(e,n)}function Gn(e,t){var n,r,a,o;M.__&&M.__(e,t),t.nodeType==9&&(t=t.documentElement),r=(n=e&&32&e.__u)?null:t.__k,t.__k=Be(ne,{children:[e]}),a=[],o=[],bt(t,t.__k,r||je,je,t.namespaceURI,r?null:t.firstChild?en.call(t.childNodes):null,a,r?r.__e:t.firstChild,n,o),on(a,t.__k,o),t.__k.props.children=null}function sn(e){function t(n){var r,a;return this.getChildContext||(r=new Set,(a={})[t.__c]=this,this.getChildContext=function(){return a},this.shouldComponentUpdate=function(o){this.props.value!=o.value&&r.forEach(function(i){i.__g|=4,ut(i)})},this.sub=function(o){r.add(o);var i=o.componentWillUnmount;o.componentWillUnmount=function(){r.delete(o),i&&i.call(o)}}),n.children}return t.__c="__cC"+Yt++,t.__=e,t.Provider=(t.Consumer=function(n,r){return n.children(r)}).contextType=t,t}M={__e:function(e,t,n,r){for(var a,o,i;t=t.__;)if((a=t.__c)&&(t=a.__v)&&!(1&a.__g)){a.__g|=4;try{if((i=(o=a.constructor)&&o.getDerivedStateFromError)&&a.setState(o.getDerivedStateFromError(e)),a.componentDidCatch&&(a.componentDidCatch(e,r||{}),i=1),i&&8&a.__g)return void(a.__g|=2)}catch(d){e=d}}throw We=0,e}},Jt=0,He.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=le({},this.state)),typeof e=="function"&&(e=e(le({},n),this.props)),e&&(le(n,e),this.__v&&(t&&this.__k.push(t),ut(this)))},He.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),ut(this))},He.prototype.render=ne,re=[],We=0,Xt=function(e,t){return e.__v.__b-t.__v.__b},qe=Symbol(),Kt=/(PointerCapture)$|Capture$/i,_t=0,dt={},Yt=0;var Jn=Symbol.for("pv"),Xn=0;function c(e,t,n,r,a,o){t||(t={});var i,d,m=t;if("ref"in m&&typeof e!="function")for(d in m={},t)d=="ref"?i=t[d]:m[d]=t[d];var f={type:e,props:m,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Jn,__v:--Xn,__i:-1,__u:0};return M.vnode&&M.vnode(f),f}var cn,T,Lt,lt=Object.is,ke=0,dn=[],Ge=[],L=M,Tt=L.__r,Nt=L.diffed,xt=L.__c,Ot=L.unmount;function he(e){var t=cn++;L.__h&&L.__h(T,t,ke||e),ke=0;var n=T.__H||(T.__H={__:[],__h:[]});return n.__[t]||(n.__[t]={})}function J(e){return ke=1,Kn(mn,e)}function Kn(e,t,n){var r,a=he(2);return a.t=e,a.__c||(a.__=[mn(void 0,t),function(o){var i=(a.__N||a.__)[0],d=a.t(i,o);lt(i,d)||(a.__N=[d,a.__[1]],a.__c.setState({}))}],a.__c=T,T.__f||(T.__f=!0,T.shouldComponentUpdate=(r=T.shouldComponentUpdate,function(o,i,d){var m=this.__H;if(!m)return!0;var f=!1,l=this.props!=o;if(m.__.some(function(g){g.__N&&(f=!0,lt(g.__[0],g.__N[0])||(l=!0))}),r){var p=r.call(this,o,i,d);return f?p||l:p}return!f||l}))),a.__}function Q(e,t){var n=he(3);!L.__s&&vt(n.__H,t)&&(n.__P=!0,n.__=e,n.u=t,T.__H.__h.push(n))}function Yn(e,t){var n=he(4);!L.__s&&vt(n.__H,t)&&(n.__P=!1,n.__=e,n.u=t,T.__h.push(n))}function Ce(e){return ke=5,St(function(){return{current:e}},[])}function St(e,t){var n=he(7);return vt(n.__H,t)&&(n.__=e(),n.__H=t),n.__}function Zn(e,t){return ke=8,St(function(){return e},t)}function un(e){var t=T.context[e.__c],n=he(9);return n.c=e,t?(n.__==null&&(n.__=!0,t.sub(T)),t.props.value):e.__}function er(e){var t=he(10),n=J();return t.__=e,T.componentDidCatch||(T.componentDidCatch=function(r,a){t.__&&t.__(r,a),n[1](r)}),[n[0],function(){return n[1]()}]}function tr(){for(var e=he(11),t=T.__v;!e.__;){var n=t.__c||t,r=n.__m||!t.__&&(n.__m=["P0",0]);r&&(e.__=r[0]+"-"+r[1]++),t=t.__}return e.__}function ln(e){for(var t,n=[],r=function(){try{Me(t)}catch(a){e?L.__e(a,{__:(t=t.__P)&&t.__v}):(t.__c=function(){throw a},n.push(t))}};t=Ge.shift();)r();Ge=n}function nr(){var e;do for(ln(1);e=dn.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(Me),t.__h.some(mt),t.__h=[]}catch(n){t.__h=[],L.__e(n,e.__v)}}while(Ge.length)}L.__k=ln,L.__r=function(e){Tt&&Tt(e);var t=e.__c,n=t.__H;n&&(T==t?t.__h=[]:(n.__h.some(Me),n.__h.some(mt)),n.__h=[],n.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})),T=t,cn=0},L.diffed=function(e){Nt&&Nt(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&qt(dn.push(t)),t.__H.__.some(function(n){n.u&&(n.__H=n.u)})),T=null},L.__c=function(e,t){t.some(function(n){try{n.__h.some(Me),n.__h=n.__h.filter(function(r){return!r.__||mt(r)})}catch(r){n.__h=[function(){throw r}]}}),xt&&xt(e,t)},L.unmount=function(e){Ot&&Ot(e);var t,n,r=e.__c;r&&r.__H&&(r.__H.__.some(function(a){try{if(a.__P&&a.__c){if(n===void 0){for(n=e.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}a.__P=n,qt(Ge.push(a))}else Me(a)}catch(o){t=o}}),r.__H=void 0,t&&L.__e(t,r.__v))};var Vt=typeof requestAnimationFrame=="function";function rr(e){var t=function(){clearTimeout(n),Vt&&cancelAnimationFrame(r),setTimeout(e)},n=setTimeout(t,35),r=Vt&&requestAnimationFrame(t)}function qt(e){e!=1&&Lt==L.requestAnimationFrame||((Lt=L.requestAnimationFrame)||rr)(nr)}function Me(e){var t=e.__c;typeof t=="function"&&(e.__c=void 0,t())}function mt(e){e.__c=e.__()}function vt(e,t){return!e||e.length!=t.length||t.some(function(n,r){return!lt(n,e[r])})}function mn(e,t){return typeof t=="function"?t(e):t}class s extends String{__apiType;value;__meta__;constructor(t,n){super(t),this.value=t,this.__meta__=n}toString(){return this.value}}new s(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:"Paging"});new s(`
    fragment BotHealth on BotStatus {
  desired
  state
  latencyMs
  seenAt
  missingPermissions
  readsMessages
  backlog
  failed
  undelivered
}
    `,{fragmentName:"BotHealth"});new s(`
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
    `,{fragmentName:"MemberRef"});new s(`
    fragment BotWork on Action {
  id
  kind
  state
  attempt
  error
  retryObstacle
  createdAt
  category {
    name
  }
  resource {
    id
    title
  }
  member {
    ...MemberRef
  }
  case {
    id
    number
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"BotWork"});new s(`
    fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"HearingRow"});new s(`
    fragment HearingWhole on Hearing {
  ...HearingRow
  facts
  defence
  allowed
  viewerPowers {
    canDecide
    kinds
    obstacles
  }
  summoner @include(if: $staff) {
    ...MemberRef
  }
  article {
    text
  }
  member {
    villageRecord {
      limitations
      limitationsNeeded
      recentInterdictions
      interdictionsNeeded
      months
    }
  }
  ruling {
    kind
    days
    rank
    reason
    spaces {
      id
      name
    }
  }
  sanction {
    state
    endsAt
    liftCause
  }
  timeline {
    kind
    bySilence
    at
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}`,{fragmentName:"HearingWhole"});new s(`
    fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
    `,{fragmentName:"LibraryFile"});new s(`
    fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryCard"});new s(`
    fragment LibraryDetail on Resource {
  ...LibraryCard
  link
  version
  updatedAt
  postURL
  viewerCanEdit
  viewerRights {
    edit
    whyNotEdit
    delete
    deleteReplies
    restore
    markObsolete
    clearObsolete
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryDetail"});new s(`
    fragment LibraryVersion on ResourceVersion {
  number
  title
  description
  link
  categoryName
  tagNames
  createdAt
  editor {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryVersion"});new s(`
    fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
      anonymous
    }
    ... on Case {
      number
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"LogLine"});new s(`
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}
    `,{fragmentName:"PrivacyKept"});new s(`
    fragment PrivacyHeld on PersonalData {
  archivePath
  resources
  votes
  delay
  kept {
    ...PrivacyKept
  }
  pendingErasure {
    dueAt
    deleteResources
  }
}
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}`,{fragmentName:"PrivacyHeld"});new s(`
    fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
    `,{fragmentName:"QueueCaseRow"});new s(`
    fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}
    `,{fragmentName:"SanctionNext"});new s(`
    fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"QueuePerson"});new s(`
    fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  obstacle
  nextSteps {
    ...SanctionNext
  }
  host {
    ...MemberRef
  }
  targetRemoved
  reason
  decidedBy {
    ...MemberRef
  }
  author {
    ...QueuePerson
  }
  resource {
    id
    description
    link
    url
    status
    version
    usefulCount
    uselessCount
    category {
      name
    }
    tags {
      name
    }
    files {
      id
      name
      size
      path
      contentType
    }
  }
  message {
    url
    authorDiscordID
    fileNames
  }
  evidence {
    voteCount
    resourceCount
    from
    until
    target {
      ...MemberRef
    }
    suspects {
      member {
        ...MemberRef
      }
      accountCreatedAt
      inCase
      inAll
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
  }
}
fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}`,{fragmentName:"QueueCase"});new s(`
    fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"QueueAppealRow"});new s(`
    fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
    steps {
      kind
    }
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  untold
  liftObstacle
  retryObstacle
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"SanctionRow"});new s(`
    fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"SanctionReleased"});new s(`
    fragment QueueAppeal on Appeal {
  ...QueueAppealRow
  answer
  obstacle
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
      ...SanctionReleased
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
  }
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
    steps {
      kind
    }
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  untold
  liftObstacle
  retryObstacle
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`,{fragmentName:"QueueAppeal"});new s(`
    fragment RewardsQuest on QuestProgress {
  value
  completed
  endsAt
  quest {
    id
    name
    period
    measure
    target
    xp
  }
}
    `,{fragmentName:"RewardsQuest"});new s(`
    fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  gradeLevel
  podium {
    place
    season
  }
}
    `,{fragmentName:"RewardsLevel"});new s(`
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
    `,{fragmentName:"RewardsBadge"});new s(`
    fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}`,{fragmentName:"RewardsEarned"});new s(`
    fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"RewardsStanding"});new s(`
    fragment SanctionInForce on Sanction {
  id
  kind
  minutes
  state
  endsAt
  liftCause
}
    `,{fragmentName:"SanctionInForce"});new s(`
    fragment SanctionWarnings on Warnings {
  ladder {
    key
    name
    lifts
  }
  member {
    ...MemberRef
  }
  count
  lastWarnedAt
  resetObstacle
  nextOpensHearing
  next {
    kind
    minutes
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"SanctionWarnings"});new s(`
    fragment SanctionOwn on Sanction {
  hearing {
    id
  }
  id
  kind
  minutes
  state
  reason
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    status
    text
    answer
    createdAt
  }
}
    `,{fragmentName:"SanctionOwn"});new s(`
    fragment SettingsImportReport on ImportReport {
  imported
  addedCount
  unchangedCount
  noteCount
  problemCount
  added {
    line
    text
  }
  notes {
    line
    text
  }
  problems {
    line
    text
  }
}
    `,{fragmentName:"SettingsImportReport"});new s(`
    fragment SettingsTag on Tag {
  id
  name
  resourceCount
  pinned
  forumTagID
  category {
    id
    name
  }
}
    `,{fragmentName:"SettingsTag"});new s(`
    fragment SettingsQuest on Quest {
  id
  name
  french: name(locale: FR)
  english: name(locale: EN)
  period
  measure
  target
  xp
  defaultTarget
  defaultXP
  enabled
}
    `,{fragmentName:"SettingsQuest"});new s(`
    fragment VillageSpace on Space {
  id
  name
  district
  purpose
  readRank
  writeRank
  channelID
  closed
  viewerAccess
}
    `,{fragmentName:"VillageSpace"});new s(`
    fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  knockRefusal
  host {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"VillageHouse"});new s(`
    fragment VillageMotion on Motion {
  id
  text
  status
  viewerCanVote
  closesAt
  createdAt
  proposer {
    ...MemberRef
  }
  ballots {
    inFavour
    tieBreak
    voter {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"VillageMotion"});const ar=new s(`
    subscription Changed {
  changed
}
    `),or=new s(`
    query SignedIn {
  server {
    discordSignIn
  }
  account {
    discordID
    memberships {
      guildID
      name
      rank
    }
  }
}
    `),sr=new s(`
    query Session {
  community {
    isVillage
  }
  viewer {
    rank
    maySanction
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),ir=new s(`
    subscription LiveStats {
  stats {
    resourcesShared
    votes
    reportsOpen
    reportsHandled
    activeMembers
    xpGiven
    sanctionsRunning
    sanctionsFailed
    casesOpen
    oldestCaseAt
    appealsOpen
    recentSince
    bot {
      ...BotHealth
    }
  }
}
    fragment BotHealth on BotStatus {
  desired
  state
  latencyMs
  seenAt
  missingPermissions
  readsMessages
  backlog
  failed
  undelivered
}`),fa=new s(`
    query MemberSearch($search: String!, $rank: Rank, $sanctioner: Boolean!) {
  findMembers(search: $search, rank: $rank) {
    ...MemberRef
    present @include(if: $sanctioner)
    banned @include(if: $sanctioner)
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),pa=new s(`
    query StaffMemberByID($discordID: Snowflake!) {
  member(discordID: $discordID) {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),ha=new s(`
    query BotActions($states: [ActionState!]!, $first: Int, $after: Cursor) {
  actions(states: $states, first: $first, after: $after) {
    edges {
      node {
        ...BotWork
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment BotWork on Action {
  id
  kind
  state
  attempt
  error
  retryObstacle
  createdAt
  category {
    name
  }
  resource {
    id
    title
  }
  member {
    ...MemberRef
  }
  case {
    id
    number
  }
}`),_a=new s(`
    query BotCounts($states: [ActionState!]!) {
  botStatus {
    ...BotHealth
  }
  actions(states: $states, first: 1) {
    totalCount
  }
}
    fragment BotHealth on BotStatus {
  desired
  state
  latencyMs
  seenAt
  missingPermissions
  readsMessages
  backlog
  failed
  undelivered
}`),ba=new s(`
    mutation BotRetry($id: ID!) {
  retryAction(id: $id) {
    id
  }
}
    `),ya=new s(`
    mutation BotControl($action: BotAction!) {
  controlBot(action: $action) {
    desired
  }
}
    `),wa=new s(`
    query HearingList($closed: Boolean, $discordID: Snowflake, $after: Cursor) {
  hearings(closed: $closed, discordID: $discordID, after: $after) {
    edges {
      node {
        ...HearingRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}`),Sa=new s(`
    query HearingByID($id: ID!, $staff: Boolean!) {
  node(id: $id) {
    __typename
    ...HearingWhole
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}
fragment HearingWhole on Hearing {
  ...HearingRow
  facts
  defence
  allowed
  viewerPowers {
    canDecide
    kinds
    obstacles
  }
  summoner @include(if: $staff) {
    ...MemberRef
  }
  article {
    text
  }
  member {
    villageRecord {
      limitations
      limitationsNeeded
      recentInterdictions
      interdictionsNeeded
      months
    }
  }
  ruling {
    kind
    days
    rank
    reason
    spaces {
      id
      name
    }
  }
  sanction {
    state
    endsAt
    liftCause
  }
  timeline {
    kind
    bySilence
    at
  }
}`),va=new s(`
    query HearingOpen($discordID: Snowflake!) {
  hearings(closed: false, discordID: $discordID, first: 1) {
    edges {
      node {
        id
      }
    }
  }
  member(discordID: $discordID) {
    rank
  }
}
    `),Ra=new s(`
    query HearingRecord($discordID: Snowflake!) {
  hearings(closed: false, discordID: $discordID, first: 1) {
    totalCount
  }
  member(discordID: $discordID) {
    anonymous
    codeAcceptedAt
    newcomerMessages
    house {
      name
    }
    villageRecord {
      limitations
      limitationsNeeded
      recentInterdictions
      interdictionsNeeded
      months
      allowed
    }
  }
}
    `),Da=new s(`
    mutation HearingSummon($input: SummonInput!) {
  summon(input: $input) {
    id
  }
}
    `),Ia=new s(`
    mutation HearingAcknowledge($id: ID!, $stage: HearingStage!) {
  acknowledgeHearing(id: $id, stage: $stage) {
    id
  }
}
    `),$a=new s(`
    mutation HearingDefend($id: ID!, $text: String!) {
  defend(id: $id, text: $text) {
    id
  }
}
    `),Ma=new s(`
    mutation HearingDecide($id: ID!, $input: RulingInput!) {
  decideHearing(id: $id, input: $input) {
    id
  }
}
    `),ka=new s(`
    mutation HearingCarryOut($id: ID!, $banish: Boolean!) {
  carryOutHearing(id: $id, banish: $banish) {
    id
  }
}
    `),Ca=new s(`
    query LibraryResources($search: String, $where: ResourceFilter, $orderBy: ResourceOrder!, $after: Cursor) {
  resources(
    search: $search
    where: $where
    orderBy: $orderBy
    first: 24
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...LibraryCard
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`),cr=new s(`
    query LibraryCategories {
  categories {
    id
    name
    description
    viewerCanShare
  }
}
    `),Ea=new s(`
    query LibraryEditor {
  categories {
    id
    name
    viewerCanShare
  }
  fileLimits {
    count
    size
    totalSize
  }
}
    `),Aa=new s(`
    query LibraryTags($categoryID: ID) {
  tags(categoryID: $categoryID, first: 30) {
    edges {
      node {
        name
        resourceCount
      }
    }
  }
}
    `),Pa=new s(`
    query LibraryAuthor($discordID: Snowflake!) {
  member(discordID: $discordID) {
    name
  }
}
    `),La=new s(`
    query LibraryResource($id: ID!, $staff: Boolean!) {
  node(id: $id) {
    __typename
    ... on Resource {
      ...LibraryDetail
      openCase @include(if: $staff) {
        id
        number
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
fragment LibraryDetail on Resource {
  ...LibraryCard
  link
  version
  updatedAt
  postURL
  viewerCanEdit
  viewerRights {
    edit
    whyNotEdit
    delete
    deleteReplies
    restore
    markObsolete
    clearObsolete
  }
}`),Ta=new s(`
    query LibraryVersions($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Resource {
      versions(after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        edges {
          node {
            ...LibraryVersion
          }
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
fragment LibraryVersion on ResourceVersion {
  number
  title
  description
  link
  categoryName
  tagNames
  createdAt
  editor {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}`),Na=new s(`
    query LibraryVoters($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Resource {
      votes(after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        edges {
          node {
            value
            voided
            castAt
            voter {
              ...MemberRef
            }
          }
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),xa=new s(`
    query LibraryReportCategories {
  reportCategories {
    id
    name
  }
}
    `),Oa=new s(`
    mutation LibraryShare($input: ShareResourceInput!) {
  shareResource(input: $input) {
    id
    repeat
  }
}
    `),Va=new s(`
    mutation LibraryUpdate($id: ID!, $input: UpdateResourceInput!) {
  updateResource(id: $id, input: $input) {
    id
  }
}
    `),qa=new s(`
    mutation LibraryDelete($id: ID!, $reason: String, $deleteReplies: Boolean) {
  deleteResource(id: $id, reason: $reason, deleteReplies: $deleteReplies) {
    id
  }
}
    `),Ba=new s(`
    mutation LibraryRestore($id: ID!) {
  restoreResource(id: $id) {
    id
  }
}
    `),Ha=new s(`
    mutation LibraryMarkObsolete($id: ID!) {
  markObsolete(id: $id) {
    id
  }
}
    `),Ua=new s(`
    mutation LibraryClearObsolete($id: ID!) {
  clearObsolete(id: $id) {
    id
  }
}
    `),Fa=new s(`
    mutation LibraryVote($id: ID!, $value: VoteValue) {
  vote(resourceID: $id, value: $value) {
    id
  }
}
    `),Qa=new s(`
    mutation LibraryReport($input: ReportResourceInput!) {
  reportResource(input: $input) {
    id
  }
}
    `),Wa=new s(`
    mutation LibraryRuleAbusive($id: ID!, $voterDiscordID: Snowflake!, $reason: String) {
  ruleVoteAbusive(
    resourceID: $id
    voterDiscordID: $voterDiscordID
    reason: $reason
  ) {
    id
  }
}
    `),ja=new s(`
    query LogLines($where: EventFilter, $first: Int, $after: Cursor) {
  events(where: $where, first: $first, after: $after) {
    edges {
      node {
        ...LogLine
      }
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
      anonymous
    }
    ... on Case {
      number
    }
  }
}`),za=new s(`
    query LogCase($id: ID!) {
  node(id: $id) {
    __typename
    ... on Event {
      case {
        id
        verdict
      }
    }
  }
}
    `),Ga=new s(`
    query LogCount($where: EventFilter) {
  events(where: $where, first: 1) {
    totalCount
  }
}
    `),Ja=new s(`
    query LogNames {
  ladders {
    key
    name
  }
  reportCategories(includeRetired: true) {
    key
    name
  }
  channels {
    channelID
    name
  }
  settings {
    key
    max
  }
}
    `),Xa=new s(`
    query LogTargetName($targetID: ID!) {
  events(where: {targetID: $targetID}, first: 1) {
    edges {
      node {
        ...LogLine
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
      anonymous
    }
    ... on Case {
      number
    }
  }
}`),Ka=new s(`
    subscription LogTail($where: EventFilter, $afterID: ID) {
  eventRecorded(where: $where, afterID: $afterID) {
    ...LogLine
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
      anonymous
    }
    ... on Case {
      number
    }
  }
}`),Ya=new s(`
    query MembersList($search: String, $rank: Rank, $activeSince: Time, $includeAbsent: Boolean!, $after: Cursor) {
  members(
    search: $search
    rank: $rank
    activeSince: $activeSince
    includeAbsent: $includeAbsent
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...MemberRef
        rank
        present
        banned
        level
        xp
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Za=new s(`
    query MemberProfile($discordID: Snowflake!, $staff: Boolean!, $sanctioner: Boolean!) {
  member(discordID: $discordID) {
    ...MemberRef
    ...RewardsLevel
    rank
    badges {
      ...RewardsEarned
    }
    present @include(if: $sanctioner)
    banned @include(if: $sanctioner)
    record @include(if: $staff) {
      resourcesShared
      resourcesRemoved
      casesUpheld
      cautions
      reportsUpheld
      reportsDismissed
      reportsUnjustified
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  gradeLevel
  podium {
    place
    season
  }
}
fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}`),eo=new s(`
    query MemberLedger($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    ledger(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          amount
          reason
          label
          createdAt
          resource {
            id
            title
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),to=new s(`
    query MemberReports($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    reports(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          id
          comment
          outcome
          createdAt
          category {
            name
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),no=new s(`
    query MemberCases($discordID: Snowflake!, $decided: Boolean!, $after: Cursor) {
  cases(aboutDiscordID: $discordID, decided: $decided, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        number
        kind
        verdict
        createdAt
        resource {
          title
        }
        tallies {
          count
          category {
            name
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),ro=new s(`
    query MemberWarnings($discordID: Snowflake!) {
  member(discordID: $discordID) {
    warnings {
      count
      ladder {
        key
        name
      }
      next {
        kind
        minutes
      }
    }
  }
}
    `),ao=new s(`
    query MemberSanctions($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    sanctions(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          ...SanctionRow
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
    steps {
      kind
    }
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  untold
  liftObstacle
  retryObstacle
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),oo=new s(`
    mutation MemberAdjustXp($discordID: Snowflake!, $amount: Int!, $reason: String!) {
  adjustXP(discordID: $discordID, amount: $amount, reason: $reason) {
    id
  }
}
    `),so=new s(`
    mutation MemberSetRank($discordID: Snowflake!, $rank: Rank!) {
  setRank(discordID: $discordID, rank: $rank) {
    id
  }
}
    `),io=new s(`
    query OverviewTrends($days: Int!) {
  trends(days: $days) {
    figure
    since
    total
    days {
      day
      count
    }
  }
}
    `),co=new s(`
    query OverviewVotes($since: Time, $after: Cursor) {
  votes(since: $since, after: $after) {
    edges {
      node {
        voter {
          ...MemberRef
        }
        value
        castAt
        resource {
          id
          title
        }
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),uo=new s(`
    query OverviewLedger($since: Time, $after: Cursor) {
  ledger(since: $since, after: $after) {
    edges {
      node {
        member {
          ...MemberRef
        }
        amount
        reason
        label
        createdAt
        resource {
          id
          title
        }
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),lo=new s(`
    query OverviewTotal($figure: Figure!, $since: Time) {
  figureTotal(figure: $figure, since: $since)
}
    `),mo=new s(`
    query PrivacyData {
  personalData {
    ...PrivacyHeld
  }
}
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}
fragment PrivacyHeld on PersonalData {
  archivePath
  resources
  votes
  delay
  kept {
    ...PrivacyKept
  }
  pendingErasure {
    dueAt
    deleteResources
  }
}`),go=new s(`
    mutation PrivacyErase($input: ErasePersonalDataInput!) {
  erasePersonalData(input: $input) {
    pending {
      dueAt
    }
    kept {
      ...PrivacyKept
    }
  }
}
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}`),fo=new s(`
    mutation PrivacyCancel {
  cancelErasure
}
    `),po=new s(`
    query QueueCases($decided: Boolean!, $about: Snowflake, $since: Time, $after: Cursor) {
  cases(decided: $decided, aboutDiscordID: $about, since: $since, after: $after) {
    edges {
      node {
        ...QueueCaseRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}`),ho=new s(`
    query QueueCase($id: ID!) {
  node(id: $id) {
    __typename
    ...QueueCase
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
  }
}
fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  obstacle
  nextSteps {
    ...SanctionNext
  }
  host {
    ...MemberRef
  }
  targetRemoved
  reason
  decidedBy {
    ...MemberRef
  }
  author {
    ...QueuePerson
  }
  resource {
    id
    description
    link
    url
    status
    version
    usefulCount
    uselessCount
    category {
      name
    }
    tags {
      name
    }
    files {
      id
      name
      size
      path
      contentType
    }
  }
  message {
    url
    authorDiscordID
    fileNames
  }
  evidence {
    voteCount
    resourceCount
    from
    until
    target {
      ...MemberRef
    }
    suspects {
      member {
        ...MemberRef
      }
      accountCreatedAt
      inCase
      inAll
    }
  }
}
fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}`),_o=new s(`
    query QueueReports($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Case {
      reports(first: 5, after: $after) {
        edges {
          node {
            id
            category {
              name
            }
            comment
            messageText
            createdAt
            reporter {
              ...MemberRef
              record {
                reportsUpheld
                reportsDismissed
                reportsUnjustified
              }
            }
          }
        }
        pageInfo {
          ...Paging
        }
        totalCount
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),bo=new s(`
    query QueueVersions($id: ID!) {
  node(id: $id) {
    __typename
    ... on Resource {
      versions(first: 100) {
        edges {
          node {
            number
            title
            description
            link
            files {
              id
              name
              size
              path
              contentType
            }
          }
        }
      }
    }
  }
}
    `),yo=new s(`
    mutation QueueDecide($id: ID!, $input: DecideCaseInput!) {
  decideCase(id: $id, input: $input) {
    id
  }
}
    `),wo=new s(`
    subscription QueueChanges {
  caseChanged {
    id
    number
    verdict
    decidedBy {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),So=new s(`
    query QueueAppeals($decided: Boolean!, $after: Cursor) {
  appeals(decided: $decided, after: $after) {
    edges {
      node {
        ...QueueAppealRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}`),vo=new s(`
    query QueueAppeal($id: ID!) {
  node(id: $id) {
    __typename
    ...QueueAppeal
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
  }
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
fragment QueueAppeal on Appeal {
  ...QueueAppealRow
  answer
  obstacle
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
      ...SanctionReleased
    }
  }
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
    steps {
      kind
    }
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  untold
  liftObstacle
  retryObstacle
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),Ro=new s(`
    mutation QueueAnswer($id: ID!, $accept: Boolean!, $answer: String) {
  decideAppeal(id: $id, accept: $accept, answer: $answer) {
    sanction {
      member {
        ...SanctionReleased
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),Do=new s(`
    subscription QueueAnswers {
  eventRecorded(where: {kind: APPEAL_DECIDED}) {
    targetName
    actor {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Io=new s(`
    mutation QueueDetectCheating {
  detectCheating {
    id
  }
}
    `),$o=new s(`
    query RewardsProgress {
  viewer {
    member {
      ...RewardsLevel
      questProgress {
        ...RewardsQuest
      }
      activityBonusProgress {
        ...RewardsQuest
      }
      badges {
        ...RewardsEarned
      }
      badgeProgress {
        value
        badge {
          ...RewardsBadge
        }
      }
      preferences {
        muteRewards
        hideFromLeaderboard
        autoLevelUp
      }
    }
  }
}
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
fragment RewardsQuest on QuestProgress {
  value
  completed
  endsAt
  quest {
    id
    name
    period
    measure
    target
    xp
  }
}
fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  gradeLevel
  podium {
    place
    season
  }
}
fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}`),Mo=new s(`
    query RewardsSeasons {
  seasons {
    key
    endsAt
    closed
  }
}
    `),ko=new s(`
    query RewardsBoard($season: String, $after: Cursor) {
  leaderboard(season: $season, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...RewardsStanding
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}`),Co=new s(`
    query RewardsOwnStanding($season: String) {
  viewer {
    member {
      preferences {
        hideFromLeaderboard
      }
      standing(season: $season) {
        ...RewardsStanding
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}`),Eo=new s(`
    mutation RewardsLevelUp($all: Boolean!, $level: Int!) {
  levelUp(all: $all, level: $level) {
    level
  }
}
    `),Ao=new s(`
    mutation RewardsSetPreferences($input: PreferencesInput!) {
  setPreferences(input: $input) {
    id
  }
}
    `),Po=new s(`
    query SanctionList($where: SanctionFilter, $after: Cursor) {
  sanctions(where: $where, after: $after) {
    edges {
      node {
        ...SanctionRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
    steps {
      kind
    }
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  untold
  liftObstacle
  retryObstacle
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),Lo=new s(`
    query SanctionLadders {
  ladders {
    key
    name
    retired
    reasonRequired
    steps {
      kind
      minutes
    }
  }
}
    `),To=new s(`
    query SanctionSummary {
  sanctionFigures(days: 30) {
    activeWarnings
    membersInJail
    running
    steps {
      ladder {
        key
        name
      }
      step
      members
    }
    days {
      day
      count
    }
  }
}
    `),No=new s(`
    query SanctionNext($ladder: String!, $discordID: Snowflake!) {
  nextStep(ladder: $ladder, discordID: $discordID) {
    ...SanctionNext
  }
}
    fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}`),xo=new s(`
    query SanctionRunning($discordID: Snowflake!) {
  sanctions(where: {discordID: $discordID, running: true}) {
    edges {
      node {
        ...SanctionInForce
        liftObstacle
      }
    }
  }
}
    fragment SanctionInForce on Sanction {
  id
  kind
  minutes
  state
  endsAt
  liftCause
}`),Oo=new s(`
    query SanctionsOnMe($discordID: Snowflake!) {
  member(discordID: $discordID) {
    sanctionsInForce {
      ...SanctionInForce
    }
  }
}
    fragment SanctionInForce on Sanction {
  id
  kind
  minutes
  state
  endsAt
  liftCause
}`),Vo=new s(`
    query SanctionWarned($ladder: String!, $after: Cursor) {
  warned(ladder: $ladder, after: $after) {
    edges {
      node {
        ...SanctionWarnings
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionWarnings on Warnings {
  ladder {
    key
    name
    lifts
  }
  member {
    ...MemberRef
  }
  count
  lastWarnedAt
  resetObstacle
  nextOpensHearing
  next {
    kind
    minutes
  }
}`),qo=new s(`
    query SanctionsOfMine($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    sanctions(after: $after) {
      edges {
        node {
          ...SanctionOwn
        }
      }
      pageInfo {
        ...Paging
      }
      totalCount
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionOwn on Sanction {
  hearing {
    id
  }
  id
  kind
  minutes
  state
  reason
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    status
    text
    answer
    createdAt
  }
}`),Bo=new s(`
    mutation SanctionGive($input: SanctionMemberInput!) {
  sanctionMember(input: $input) {
    id
  }
}
    `),Ho=new s(`
    mutation SanctionLift($id: ID!, $reason: String) {
  liftSanction(id: $id, reason: $reason) {
    member {
      ...SanctionReleased
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),Uo=new s(`
    mutation SanctionRetry($id: ID!) {
  retrySanction(id: $id) {
    id
  }
}
    `),Fo=new s(`
    mutation SanctionReset($input: ResetWarningsInput!) {
  resetWarnings(input: $input) {
    ...SanctionReleased
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),Qo=new s(`
    mutation SanctionAppeal($id: ID!, $text: String!) {
  appealSanction(id: $id, text: $text) {
    id
  }
}
    `),Wo=new s(`
    query SettingsImportChoices {
  ladders {
    key
    name
    retired
  }
  categories {
    id
    name
    archived
  }
}
    `),jo=new s(`
    mutation SettingsImport($input: ImportFileInput!) {
  importFile(input: $input) {
    ...SettingsImportReport
  }
}
    fragment SettingsImportReport on ImportReport {
  imported
  addedCount
  unchangedCount
  noteCount
  problemCount
  added {
    line
    text
  }
  notes {
    line
    text
  }
  problems {
    line
    text
  }
}`),zo=new s(`
    query SettingsImportProgress {
  importProgress {
    done
    total
  }
}
    `),Go=new s(`
    query SettingsGeneral {
  community {
    locale
    timeZone
    logChannelID
    alertChannelID
  }
  channels {
    channelID
    name
    kind
    hidden
    readableByMembers
    allowedAsLog
  }
}
    `),Jo=new s(`
    mutation SettingsUpdateCommunity($input: UpdateCommunityInput!) {
  updateCommunity(input: $input) {
    id
  }
}
    `),Xo=new s(`
    query SettingsRoles {
  roles {
    roleID
    name
    rank
    administrator
    maySanction
  }
}
    `),Ko=new s(`
    mutation SettingsMapRole($roleID: Snowflake!, $rank: Rank!) {
  mapRole(roleID: $roleID, rank: $rank) {
    roleID
  }
}
    `),Yo=new s(`
    mutation SettingsUnmapRole($roleID: Snowflake!) {
  unmapRole(roleID: $roleID) {
    roleID
  }
}
    `),Zo=new s(`
    mutation SettingsAuthoriseRole($roleID: Snowflake!, $maySanction: Boolean!) {
  authoriseRole(roleID: $roleID, maySanction: $maySanction) {
    roleID
  }
}
    `),es=new s(`
    query SettingsCategories {
  categories {
    id
    name
    description
    readRank
    writeRank
    archived
    forumID
  }
  channels {
    channelID
    name
    kind
  }
}
    `),ts=new s(`
    mutation SettingsCreateCategory($input: CreateCategoryInput!) {
  createCategory(input: $input) {
    id
  }
}
    `),ns=new s(`
    mutation SettingsUpdateCategory($id: ID!, $input: UpdateCategoryInput!) {
  updateCategory(id: $id, input: $input) {
    id
  }
}
    `),rs=new s(`
    query SettingsTags($categoryID: ID, $search: String, $after: Cursor) {
  tags(categoryID: $categoryID, search: $search, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...SettingsTag
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SettingsTag on Tag {
  id
  name
  resourceCount
  pinned
  forumTagID
  category {
    id
    name
  }
}`),as=new s(`
    mutation SettingsRenameTag($id: ID!, $name: String!) {
  renameTag(id: $id, name: $name) {
    id
  }
}
    `),os=new s(`
    mutation SettingsMergeTags($id: ID!, $intoID: ID!) {
  mergeTags(id: $id, intoID: $intoID) {
    id
  }
}
    `),ss=new s(`
    query SettingsReportCategories {
  reportCategories(includeRetired: true) {
    id
    name
    french: name(locale: FR)
    english: name(locale: EN)
    priority
    threshold
    defaultThreshold
    retired
  }
}
    `),is=new s(`
    mutation SettingsCreateReportCategory($input: CreateReportCategoryInput!) {
  createReportCategory(input: $input) {
    id
  }
}
    `),cs=new s(`
    mutation SettingsUpdateReportCategory($id: ID!, $input: UpdateReportCategoryInput!) {
  updateReportCategory(id: $id, input: $input) {
    id
  }
}
    `),ds=new s(`
    query SettingsBlacklist($search: String, $after: Cursor) {
  blacklist(search: $search, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        kind
        value
        exception
        createdAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),us=new s(`
    query SettingsScreen($text: String!) {
  screen(text: $text) {
    blocked
    entries {
      value
    }
  }
}
    `),ls=new s(`
    mutation SettingsAddEntry($input: AddBlacklistEntryInput!) {
  addBlacklistEntry(input: $input) {
    id
  }
}
    `),ms=new s(`
    mutation SettingsRemoveEntry($id: ID!) {
  removeBlacklistEntry(id: $id) {
    id
  }
}
    `),gs=new s(`
    query SettingsNumbers {
  settings {
    key
    value
    default
    min
    max
  }
}
    `),fs=new s(`
    mutation SettingsSetNumber($key: SettingKey!, $value: Int) {
  setSetting(key: $key, value: $value) {
    key
  }
}
    `),ps=new s(`
    query SettingsQuests {
  quests(includeDisabled: true) {
    ...SettingsQuest
  }
  activityBonus {
    ...SettingsQuest
  }
}
    fragment SettingsQuest on Quest {
  id
  name
  french: name(locale: FR)
  english: name(locale: EN)
  period
  measure
  target
  xp
  defaultTarget
  defaultXP
  enabled
}`),hs=new s(`
    query SettingsBadges {
  badges(includeDisabled: true) {
    id
    name
    french: name(locale: FR)
    english: name(locale: EN)
    measure
    target
    xp
    defaultTarget
    defaultXP
    enabled
  }
}
    `),_s=new s(`
    mutation SettingsCreateQuest($period: QuestPeriod!, $input: CreateGoalInput!) {
  createQuest(period: $period, input: $input) {
    id
  }
}
    `),bs=new s(`
    mutation SettingsUpdateQuest($id: ID!, $input: UpdateGoalInput!) {
  updateQuest(id: $id, input: $input) {
    id
  }
}
    `),ys=new s(`
    mutation SettingsCreateBadge($input: CreateGoalInput!) {
  createBadge(input: $input) {
    id
  }
}
    `),ws=new s(`
    mutation SettingsUpdateBadge($id: ID!, $input: UpdateGoalInput!) {
  updateBadge(id: $id, input: $input) {
    id
  }
}
    `),Ss=new s(`
    query SettingsSuggestions($status: SuggestionStatus, $after: Cursor) {
  suggestions(status: $status, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        text
        status
        reason
        createdAt
        author {
          ...MemberRef
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),vs=new s(`
    mutation SettingsDecideSuggestion($id: ID!, $approve: Boolean!, $reason: String) {
  decideSuggestion(id: $id, approve: $approve, reason: $reason) {
    id
  }
}
    `),Rs=new s(`
    query SettingsLadders {
  ladders {
    key
    name
    french: name(locale: FR)
    english: name(locale: EN)
    builtIn
    reasonRequired
    lifts
    retired
    steps {
      kind
      minutes
    }
    defaultSteps {
      kind
      minutes
    }
  }
}
    `),Ds=new s(`
    mutation SettingsCreateLadder($input: CreateLadderInput!) {
  createLadder(input: $input) {
    key
  }
}
    `),Is=new s(`
    mutation SettingsUpdateLadder($key: String!, $input: UpdateLadderInput!) {
  updateLadder(key: $key, input: $input) {
    key
  }
}
    `),$s=new s(`
    query SettingsTokens {
  tokens {
    id
    name
    scope
    createdAt
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Ms=new s(`
    mutation SettingsCreateToken($name: String!, $scope: TokenScope!) {
  createToken(name: $name, scope: $scope) {
    secret
  }
}
    `),ks=new s(`
    mutation SettingsRevokeToken($id: ID!) {
  revokeToken(id: $id) {
    id
  }
}
    `),Cs=new s(`
    mutation SettingsPinTag($id: ID!, $pinned: Boolean!) {
  pinTag(id: $id, pinned: $pinned) {
    id
  }
}
    `),Es=new s(`
    query VillageWriteRefusal {
  village {
    writeRefusal
  }
}
    `),As=new s(`
    query VillageCode {
  village {
    contact
    contactURL
    sendsEmail
    articles {
      number
      title
      text
    }
  }
}
    `),Ps=new s(`
    query VillageEmail {
  viewer {
    member {
      email
      pendingEmail
    }
  }
}
    `),Ls=new s(`
    mutation VillageSetCode($contact: String!, $articles: [ArticleInput!]!) {
  setCode(contact: $contact, articles: $articles) {
    contact
  }
}
    `),Ts=new s(`
    mutation VillageAcceptCode {
  acceptCode {
    id
  }
}
    `),Ns=new s(`
    mutation VillageSponsor($discordID: Snowflake!) {
  sponsor(discordID: $discordID) {
    id
  }
}
    `),xs=new s(`
    mutation VillageSetEmail($address: String) {
  setEmail(address: $address)
}
    `),Os=new s(`
    mutation VillageConfirmEmail($code: String!) {
  confirmEmail(code: $code) {
    id
  }
}
    `),Vs=new s(`
    query VillageSpaces {
  spaces {
    ...VillageSpace
  }
}
    fragment VillageSpace on Space {
  id
  name
  district
  purpose
  readRank
  writeRank
  channelID
  closed
  viewerAccess
}`),qs=new s(`
    query VillageChannels {
  village {
    adoptableChannels {
      channelID
      name
    }
  }
}
    `),Bs=new s(`
    mutation VillageCreateSpace($input: CreateSpaceInput!) {
  createSpace(input: $input) {
    id
  }
}
    `),Hs=new s(`
    mutation VillageUpdateSpace($id: ID!, $input: UpdateSpaceInput!) {
  updateSpace(id: $id, input: $input) {
    id
  }
}
    `),Us=new s(`
    query VillageHouses($search: String, $after: Cursor) {
  houses(search: $search, after: $after) {
    edges {
      node {
        ...VillageHouse
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  knockRefusal
  host {
    ...MemberRef
  }
}`),Fs=new s(`
    query VillageOwnHouse {
  village {
    openHouseRefusal
  }
  viewer {
    member {
      house {
        ...VillageHouse
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  knockRefusal
  host {
    ...MemberRef
  }
}`),Qs=new s(`
    query VillageGuests($id: ID!) {
  node(id: $id) {
    __typename
    ... on Space {
      guests {
        access
        member {
          ...MemberRef
          rank
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Ws=new s(`
    mutation VillageOpenHouse($name: String!) {
  openHouse(name: $name) {
    id
  }
}
    `),js=new s(`
    mutation VillageKnock($id: ID!) {
  knock(houseID: $id) {
    id
  }
}
    `),zs=new s(`
    mutation VillageSetGuest($id: ID!, $discordID: Snowflake!, $access: Access!) {
  setGuest(houseID: $id, discordID: $discordID, access: $access) {
    id
  }
}
    `),Gs=new s(`
    query VillageCouncil {
  council {
    seats {
      key
      name
      holder {
        ...MemberRef
      }
    }
    delegate {
      ...MemberRef
    }
    warden {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Js=new s(`
    query VillageStaff {
  admins: members(rank: ADMIN, first: 100) {
    edges {
      node {
        ...MemberRef
      }
    }
  }
  moderators: members(rank: MODERATOR, first: 100) {
    edges {
      node {
        ...MemberRef
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Xs=new s(`
    mutation VillageSetSeats($seats: [SeatInput!]!) {
  setSeats(seats: $seats) {
    seats {
      key
    }
  }
}
    `),Ks=new s(`
    mutation VillageNameDelegate($discordID: Snowflake) {
  nameDelegate(discordID: $discordID) {
    delegate {
      id
    }
  }
}
    `),Ys=new s(`
    query VillageMotions($after: Cursor) {
  motions(after: $after) {
    edges {
      node {
        ...VillageMotion
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment VillageMotion on Motion {
  id
  text
  status
  viewerCanVote
  closesAt
  createdAt
  proposer {
    ...MemberRef
  }
  ballots {
    inFavour
    tieBreak
    voter {
      ...MemberRef
    }
  }
}`),Zs=new s(`
    mutation VillagePropose($text: String!) {
  proposeMotion(text: $text) {
    id
  }
}
    `),ei=new s(`
    mutation VillageVote($id: ID!, $inFavour: Boolean!) {
  voteOnMotion(id: $id, inFavour: $inFavour) {
    id
  }
}
    `),ti=new s(`
    query VillagePlan {
  villagePlan {
    key
    name
    district
    purpose
    readRank
    writeRank
  }
  channels {
    channelID
    name
    kind
  }
}
    `),ni=new s(`
    mutation VillageSetUp($contact: String, $adopt: [AdoptionInput!]) {
  setUpVillage(contact: $contact, adopt: $adopt) {
    contact
  }
}
    `),ri=new s(`
    mutation VillageClose {
  closeVillage {
    isVillage
  }
}
    `),Rt=new Map,Bt="ruche.scroll",dr=15e3;let gn;function fn(e){gn?.abort(),Rt.set(e,scrollY)}function Dt(e){const t=Rt.get(e);if(t===void 0)return;const n=gn=new AbortController,r=document.documentElement;let a={top:t,height:0};function o(){scrollTo({top:t}),a={top:scrollY,height:r.scrollHeight}}const i=new ResizeObserver(o);i.observe(document.body),n.signal.addEventListener("abort",()=>i.disconnect());const d=()=>scrollY!==a.top&&r.scrollHeight===a.height;addEventListener("scroll",()=>d()&&n.abort(),{signal:n.signal});for(const m of["pointerdown","keydown"])addEventListener(m,()=>n.abort(),{signal:n.signal});setTimeout(()=>n.abort(),dr),o()}function ur(){history.scrollRestoration="manual";try{const e=Number(sessionStorage.getItem(Bt)),[t]=performance.getEntriesByType("navigation");addEventListener("pagehide",()=>sessionStorage.setItem(Bt,`${scrollY}`)),t?.type==="reload"&&Rt.set(location.href,e),Dt(location.href)}catch{}}function K(e){const t=new Set;return{get:()=>e,set(n){if(n!==e){e=n;for(const r of[...t])r()}},watch(n){return t.add(n),()=>t.delete(n)}}}function pn(e,t,n){const r=`ruche.${e}`,a=K(n);try{a.set(t.find(o=>o===localStorage.getItem(r))??n),a.watch(()=>localStorage.setItem(r,a.get()))}catch{}return a}function Z(e){const[,t]=J(e.get());return Yn(()=>{const n=()=>t(e.get());return n(),e.watch(n)},[e]),e.get()}const Ee=K(location.href),lr=/^\/(graphql|files|appeal|auth|licences\.txt)(\/|$)/,hn=()=>history.state?.list;function Te(e,{replace:t=!1,returning:n=!1}={}){const{pathname:r}=new URL(e,location.href),a=r===location.pathname,o=[hn(),location.href].find(i=>i&&r.startsWith(`${new URL(i).pathname}/`));fn(Ee.get()),history[t?"replaceState":"pushState"]({list:o},"",e),Ee.set(location.href),a||scrollTo(0,0),n&&Dt(location.href)}function mr(){addEventListener("popstate",()=>{fn(Ee.get()),Ee.set(location.href),Dt(location.href)}),addEventListener("click",e=>{const t=e.target instanceof Element?e.target.closest("a"):null;!(t instanceof HTMLAnchorElement)||e.defaultPrevented||e.button||e.metaKey||e.ctrlKey||e.shiftKey||e.altKey||t.target||t.hash||t.hasAttribute("download")||t.origin!==location.origin||lr.test(t.pathname)||(e.preventDefault(),Te(t.href,{returning:t.hasAttribute("data-return")}))})}function Se(){return new URL(Z(Ee))}function Ne(e,t={}){const n=new URLSearchParams(Object.entries(t).flatMap(([r,a])=>a==null||a===""?[]:[[r,`${a}`]])).toString();return n?`${e}?${n}`:e}function gr(e){return Ne(location.pathname,{...Object.fromEntries(new URLSearchParams(location.search)),...e})}function ai(){return[Object.fromEntries(Se().searchParams),(t,n)=>Te(gr(t),n)]}function ve(){return/^\/c\/(\d+)/.exec(location.pathname)?.[1]}function ge(e,t){return Ne(`/c/${ve()}/${e}`,t)}function fr(e,t){const n=[location.href,hn()].map(r=>new URL(r??location.href)).find(({pathname:r})=>r===ge(e));return ge(e,{...Object.fromEntries(n?.searchParams??[]),...t})}function Je(e,t){const[n,r]=[e.split("/"),t.replace(/\/$/,"").split("/")];if(n.length!==r.length)return null;const a={};for(const[o,i]of n.entries())if(i.startsWith(":")&&r[o])a[i.slice(1)]=r[o];else if(i!==r[o])return null;return a}const pr=navigator.languages.find(e=>/^(fr|en)\b/.test(e)),W=pn("language",["fr","en"],pr?.startsWith("en")?"en":"fr");function q(e,t){return new Proxy(e,{get:(n,r)=>(W.get()==="fr"?t:e)[r]})}function oe(e,t){return e.toLocaleString(W.get(),t)}function oi(e){return oe(e,{signDisplay:"exceptZero"})}function se(e,t,n=`${t}s`){return`${oe(e)} ${new Intl.PluralRules(W.get()).select(e)==="one"?t:n}`}function si(e){return new Date(e).toLocaleString(W.get(),{dateStyle:"medium",timeStyle:"short"})}function ii(e){return new Date(e).toLocaleDateString(W.get(),{day:"numeric",month:"short",timeZone:"UTC"})}const gt=[["year",365*86400],["month",30*86400],["day",86400],["hour",3600],["minute",60]];function ci(e,t){const n=(Date.parse(e)-t)/1e3,r=new Intl.RelativeTimeFormat(W.get(),{numeric:"auto"}),a=gt.find(([,o])=>Math.abs(n)>=o*(o>3600?2:1));return a?r.format(Math.round(n/a[1]),a[0]):r.format(0,"second")}function hr(e){const[t,n]=gt.slice(2).find(([,r])=>e*60%r===0)??gt[4];return oe(e*60/n,{style:"unit",unit:t,unitDisplay:"long"})}function di(e){const[t,n]=e>=1e6?["megabyte",e/1e6]:["kilobyte",Math.max(e/1e3,.1)];return oe(n,{style:"unit",unit:t,maximumFractionDigits:1})}const X=q({cancel:"Cancel",close:"Close",save:"Save",retry:"Retry",loading:"Loading…",loadFailed:"This couldn’t be loaded",unreachable:"The server can’t be reached. Check your connection, then try again.",more:"Show more",shown:(e,t)=>`${oe(e)} of ${oe(t)}`,all:"All",reason:"Reason",member:"Member",anonymous:"Anonymous",when:"When",forGood:"for good"},{cancel:"Annuler",close:"Fermer",save:"Enregistrer",retry:"Réessayer",loading:"Chargement…",loadFailed:"Le chargement a échoué",unreachable:"Le serveur est injoignable. Vérifie ta connexion, puis réessaie.",more:"Afficher la suite",shown:(e,t)=>`${oe(e)} sur ${oe(t)}`,all:"Tout",reason:"Raison",member:"Membre",anonymous:"Anonyme",when:"Quand",forGood:"sans fin"}),_n=q({VISITOR:"Visitor",NEWCOMER:"Newcomer",MEMBER:"Member",MODERATOR:"Moderator",ADMIN:"Admin",OWNER:"Owner"},{VISITOR:"Visiteur",NEWCOMER:"Nouveau",MEMBER:"Membre",MODERATOR:"Modérateur",ADMIN:"Admin",OWNER:"Propriétaire"}),_r={VISITOR:"Passant",NEWCOMER:"Arrivant",MEMBER:"Villageois",MODERATOR:"Auxiliaire",ADMIN:"Échevin",OWNER:"Bourgmestre"},bn=K(!1),br=new Proxy(_r,{get:(e,t)=>(bn.get()?e:_n)[t]}),ui=q({ACTIVE:"Active",OBSOLETE:"Obsolete",DELETED:"Deleted",REMOVED:"Removed"},{ACTIVE:"Active",OBSOLETE:"Obsolète",DELETED:"Supprimée",REMOVED:"Retirée"}),li=q({UPHELD:"Upheld",DISMISSED:"Dismissed",UNJUSTIFIED:"Unjustified"},{UPHELD:"Retenu",DISMISSED:"Classé sans suite",UNJUSTIFIED:"Injustifié"}),Ht=q({TIMEOUT:"Timeout",BAN_ROLE:"Ban role",JAIL:"Jail",BAN:"Ban",LIMITATION:"Limitation",DEMOTION:"Demotion",INTERDICTION:"Interdiction",BANISHMENT:"Banishment"},{TIMEOUT:"Exclusion temporaire",BAN_ROLE:"Rôle de ban",JAIL:"Prison",BAN:"Bannissement",LIMITATION:"Limitation",DEMOTION:"Rétrogradation",INTERDICTION:"Interdiction",BANISHMENT:"Bannissement du village"}),mi=q({PENDING:"Pending",APPLIED:"In force",FAILED:"Failed",EXPIRED:"Over",LIFTED:"Lifted",DEFERRED:"Sent to a hearing"},{PENDING:"En attente",APPLIED:"En cours",FAILED:"Échouée",EXPIRED:"Terminée",LIFTED:"Levée",DEFERRED:"Renvoyée en audience"});function gi({kind:e,minutes:t}){return e==="DEMOTION"?Ht[e]:`${Ht[e]}, ${t==null?X.forGood:hr(t)}`}const fi=q({SHARE:"Share",USEFUL_VOTE:"Useful vote received",USELESS_VOTE:"Useless vote received",VOTE_REVERSED:"Vote taken back",RESOURCE_DELETED:"Resource deleted",RESOURCE_REMOVED:"Resource removed",RESOURCE_RESTORED:"Resource restored",REPORT_UPHELD:"Report upheld",REPORT_UNJUSTIFIED:"Unjustified report",ABUSIVE_VOTE:"Abusive vote",CHEATING:"Cheating",QUEST:"Quest",BADGE:"Badge",ACTIVITY_BONUS:"Activity bonus",ADJUSTMENT:"Adjustment",IMPORT:"Import",CARRIED_OVER:"Carried over after an erasure"},{SHARE:"Partage",USEFUL_VOTE:"Vote utile reçu",USELESS_VOTE:"Vote inutile reçu",VOTE_REVERSED:"Vote annulé",RESOURCE_DELETED:"Ressource supprimée",RESOURCE_REMOVED:"Ressource retirée",RESOURCE_RESTORED:"Ressource restaurée",REPORT_UPHELD:"Signalement retenu",REPORT_UNJUSTIFIED:"Signalement injustifié",ABUSIVE_VOTE:"Vote abusif",CHEATING:"Triche",QUEST:"Quête",BADGE:"Badge",ACTIVITY_BONUS:"Bonus d’activité",ADJUSTMENT:"Ajustement",IMPORT:"Import",CARRIED_OVER:"Report après un effacement"});class It extends Error{constructor(t,n={}){super(t),this.details=n,this.code=typeof n.code=="string"?n.code:"INTERNAL",this.field=typeof n.field=="string"?n.field:void 0}details;code;field}const et=()=>new It(X.unreachable,{code:"NETWORK"}),fe=K(0);function Xe({message:e,extensions:t}){const n=new It(e,t);return(n.code==="FORBIDDEN"||n.code==="UNAUTHENTICATED")&&fe.set(fe.get()+1),n}function tt(){const e=ve();return{"Accept-Language":W.get(),...e&&{"Ruche-Community":e}}}function pi(e){return Ne(e.path,{community:ve()})}async function hi(e){const t=await fetch(e,{headers:tt()}).catch(()=>{}),n=t?.ok&&await t.blob().catch(()=>{});if(n)return n;if(!t?.headers.get("Content-Type")?.startsWith("text/plain"))throw et();const r=await t.text().catch(()=>X.unreachable);throw Xe({message:r,extensions:t.status===401?{code:"UNAUTHENTICATED"}:{}})}function yr(e,t){const n=new Map,r=(i,d)=>i instanceof Blob?(n.set(d,i),null):Array.isArray(i)?i.map((m,f)=>r(m,`${d}.${f}`)):!i||typeof i!="object"?i:Object.fromEntries(Object.entries(i).map(([m,f])=>[m,r(f,`${d}.${m}`)])),a=JSON.stringify({query:e,variables:r(t,"variables")});if(!n.size)return a;const o=new FormData;return o.set("operations",a),o.set("map",JSON.stringify(Object.fromEntries([...n.keys()].map((i,d)=>[d,[i]])))),[...n.values()].forEach((i,d)=>o.set(`${d}`,i)),o}async function yn(e,t,{key:n,signal:r}={}){const a=yr(e.toString(),t),o=tt();typeof a=="string"&&(o["Content-Type"]="application/json"),n&&(o["Idempotency-Key"]=n);const i=await fetch("/graphql",{method:"POST",headers:o,body:a,signal:r}).then(d=>d.json()).catch(()=>{});if(i?.errors?.[0])throw Xe(i.errors[0]);if(!i?.data)throw et();return i.data}const ft=K(0);function wn(){ft.set(ft.get()+1)}const pt=K(0),we=K(0);async function wr(){await Ut(),pt.set(pt.get()+1),await new Promise(e=>setTimeout(e,200)),await Ut()}function Ut(){return new Promise(e=>{const t=()=>we.get()||(n(),e()),n=we.watch(t);t()})}function Sn(e,t,n=0){const[r,a]=J(0),o=`${Z(ft)} ${r} ${n}`,i=Z(pt),[d,m]=J({}),f=Ce(t);f.current=t,Q(()=>{if(e===null)return;const u=new AbortController,h=_=>u.signal.aborted||m(_);return we.set(we.get()+1),f.current(u.signal).then(_=>h({key:e,round:o,data:_}),_=>h(y=>({key:e,round:o,error:_,data:y.key===e?y.data:void 0}))).finally(()=>we.set(we.get()-1)),()=>u.abort()},[e,o,i]);const l=d.key===e,p=e!==null&&!(l&&d.round===o),g=Zn(()=>a(u=>u+1),[]);return{data:l?d.data:void 0,error:l&&!p?d.error:void 0,loading:p,reload:g}}function $t(e,t){const n=t&&e.toString()+JSON.stringify(t);return Sn(n,r=>yn(e,t,{signal:r}))}const Sr=12,ae=new Map;function vr(e,t,n){ae.delete(e),ae.set(e,{pages:t,rows:n}),ae.size>Sr&&ae.delete(ae.keys().next().value)}function Rr(){ae.clear()}function _i(e,t,n){const r=e.toString()+JSON.stringify([t,ve()]),a=ae.get(r),o=St(()=>({pages:ae.get(r)?.pages??1}),[r]),[,i]=J(0),{pages:d}=o,f=Sn(r,async p=>{const g=a&&a.pages<d?a:void 0;let u=g?.rows??{nodes:[],total:void 0,next:null};for(let h=g?.pages??0;h<d&&(h===0||u.next);h++){const _=n(await yn(e,{...t,after:u.next},{signal:p}));u={nodes:[...u.nodes,..._?.edges.map(y=>y.node)??[]],total:_?.totalCount,next:_?.pageInfo.hasNextPage?_.pageInfo.endCursor:null}}return vr(r,d,u),u},d),l=()=>{o.pages=d+1,i(p=>p+1)};return{...f,data:f.data??(f.error?void 0:a?.rows),more:l}}const Dr="M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5z",at="M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",Ir={alert:"M12 3.5 2.5 20h19zM12 10v4m0 3v.01",back:"M19 12H5m6-6-6 6 6 6",book:"M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",bot:"M5 8h14v11H5zM12 8V4M9 12v2m6-2v2M2 12v3m20-3v3",chart:"M4 20V11m5.3 9V4m5.4 16v-7M20 20V8",check:"m4.5 12.5 5 5 10-11",clock:`${at}M12 7v5l3 2`,close:"M6 6l12 12M18 6 6 18",code:"m8 7-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14",copy:"M9 9h11v11H9zM15 5V4H4v11h1",down:"M12 5v14m-6-6 6 6 6-6",download:"M12 4v11m-5-5 5 5 5-5M4 20h16",edit:"M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4",external:"M14 4h6v6m0-6-9 9M18 14v6H4V6h6",file:"M6 3h8l5 5v13H6zM14 3v5h5",flag:"M5 21V4h14l-3 4.5 3 4.5H5",fold:"m6 15 6-6 6 6",forward:"M5 12h14m-6-6 6 6-6 6",gavel:"m13 3 8 8-3.5 3.5-8-8zM13.5 10.5 4 20M13 21h8",hive:Dr,home:"M3 11.5 12 3l9 8.5M5.5 9.5V21h13V9.5M10 21v-6h4v6",inbox:"M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",info:`${at}M12 11v5m0-8v.01`,list:"M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",lock:"M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",menu:"M4 6h16M4 12h16M4 18h16",pause:"M8 5v14m8-14v14",play:"M7 4.5v15L19 12z",plus:"M12 5v14M5 12h14",refresh:"M20 4v5h-5m4.5 0A8 8 0 1 0 20 13",scale:"M12 4v16m-4 0h8M5 7h14M5 7l-3 7a3.5 3.5 0 0 0 6 0zm14 0-3 7a3.5 3.5 0 0 0 6 0z",search:"M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 21 21",settings:"M4 7h9m4 0h3M4 17h3m4 0h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",shield:"M12 3l8 3v6c0 4.5-3 7.5-8 9-5-1.5-8-4.5-8-9V6z",signOut:"M10 4H4v16h6m0-8h11m-4-4 4 4-4 4",star:"m12 3 2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z",stop:"M6 6h12v12H6z",tag:"M3 3h8l10 10-8 8L3 11zM7.5 7.5v.01",target:`${at}M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0`,trash:"M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",trophy:"M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 3 1.5 5 4 5m10-5h4c0 3-1.5 5-4 5m-5 4v5m-4 0h8",unfold:"m6 9 6 6 6-6",up:"M12 19V5m-6 6 6-6 6 6",users:"M13 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M2 20c0-7 14-7 14 0m0-15.5a4 4 0 0 1 0 7m3 4c2 1 3 2.5 3 4.5"};function Ae({name:e}){return c("svg",{class:"icon",viewBox:"0 0 24 24","aria-hidden":"true",children:c("path",{d:Ir[e]})})}function Mt(){return c("img",{src:"/favicon.svg",alt:"",width:30,height:30})}function $r({tone:e="neutral",children:t}){return c("span",{class:`badge tone-${e}`,children:t})}function Pe({tone:e="info",children:t}){return c("div",{class:`notice tone-${e}`,role:e==="danger"?"alert":void 0,children:[c(Ae,{name:e==="success"?"check":e==="danger"||e==="warning"?"alert":"info"}),c("div",{children:t})]})}function pe({variant:e,icon:t,label:n,small:r,busy:a,class:o,children:i,onClick:d,...m}){return c("button",{type:"button",class:["button",e,r&&"small",!i&&"square",o].filter(Boolean).join(" "),"aria-label":n,title:n,"aria-disabled":a||void 0,onClick:a?f=>f.preventDefault():d,...m,children:[t&&c(Ae,{name:t}),i]})}function Re(){return c("div",{class:"skeleton",role:"status",children:[c("span",{class:"sr-only",children:X.loading}),c("i",{}),c("i",{}),c("i",{})]})}function vn({icon:e="hive",title:t,children:n}){return c("div",{class:"empty",children:[c("span",{class:"hexagon",children:c(Ae,{name:e})}),c("strong",{children:t}),n&&c("div",{class:"muted",children:n})]})}function nt({error:e,retry:t}){const n=e instanceof It&&["FORBIDDEN","NOT_FOUND","INVALID"].includes(e.code);return c(Pe,{tone:"danger",children:c("div",{class:"row spread",children:[c("p",{children:[c("strong",{children:[X.loadFailed,"."]})," ",e.message]}),!n&&c(pe,{small:!0,icon:"refresh",onClick:t,children:X.retry})]})})}function Mr({query:e,children:t}){return c(ne,{children:[e.error&&c(nt,{error:e.error,retry:e.reload}),e.data!==void 0?t(e.data):!e.error&&c(Re,{})]})}function bi({list:e,empty:t,children:n}){return c(Mr,{query:e,children:({nodes:r,total:a,next:o})=>c(ne,{children:[r.length?n(r):typeof t=="string"?c(vn,{title:t}):t,o&&c("div",{class:"row more",children:[c(pe,{busy:e.loading,onClick:e.more,children:X.more}),a!==void 0&&c("span",{class:"small muted",children:X.shown(r.length,a)})]})]})})}const kr=q({overview:"Overview",queue:"Review queue",sanctions:"Sanctions",logs:"Logs",library:"Library",members:"Members",quests:"Quests",leaderboard:"Leaderboard",mySanctions:"My sanctions",myData:"My data",village:"Village",hearings:"Hearings",bot:"Bot",settings:"Settings"},{overview:"Vue d’ensemble",queue:"File d’examen",sanctions:"Sanctions",logs:"Journal",library:"Bibliothèque",members:"Membres",quests:"Quêtes",leaderboard:"Classement",mySanctions:"Mes sanctions",myData:"Mes données",village:"Village",hearings:"Audiences",bot:"Bot",settings:"Réglages"}),R=q({groups:{staff:"Moderation",community:"Community",admin:"Administration"},skip:"Skip to content",menu:"Menu",navigation:"Main",community:"Community",explorer:"API explorer",signOut:"Sign out",language:"Language",theme:"Theme",themes:{system:"Auto",light:"Light",dark:"Dark"},live:"Live",connecting:"Connecting…",offline:"Offline",stale:"The connection is lost, so these figures may be out of date. Reconnecting…",waiting:"waiting",notFound:"Page not found",notFoundHint:"There is nothing at this address.",forbidden:"Access denied",forbiddenHint:"Your rank in this community doesn’t open this page.",crashed:"This page couldn’t be shown. Ruche may have been updated: load it again.",home:"Back to the home page",signIn:"Sign in",tagline:"Your community’s library, rewards and moderation.",withDiscord:"Sign in with Discord",withCommand:"Type this command in your Discord server. The bot answers with a link that signs you in.",denied:"You cancelled the sign-in in Discord.",banished:"You can’t sign in: a village has banished this account, or one with the same name, e-mail address or IP address. If this is a mistake, write to its staff.",failed:"Signing in with Discord failed. Try again.",pick:"Choose a community",notYours:"You aren’t in the community that this link leads to.",noCommunity:"You aren’t in any community that uses Ruche here."},{groups:{staff:"Modération",community:"Communauté",admin:"Administration"},skip:"Aller au contenu",menu:"Menu",navigation:"Principale",community:"Communauté",explorer:"Explorateur d’API",signOut:"Se déconnecter",language:"Langue",theme:"Thème",themes:{system:"Auto",light:"Clair",dark:"Sombre"},live:"En direct",connecting:"Connexion…",offline:"Hors ligne",stale:"La connexion est perdue : ces chiffres ne sont peut-être plus à jour. Reconnexion…",waiting:"en attente",notFound:"Page introuvable",notFoundHint:"Il n’y a rien à cette adresse.",forbidden:"Accès refusé",forbiddenHint:"Ton rang dans cette communauté n’ouvre pas cette page.",crashed:"Cette page n’a pas pu s’afficher. Ruche a peut-être été mise à jour : recharge-la.",home:"Retour à l’accueil",signIn:"Connexion",tagline:"La bibliothèque, les récompenses et la modération de ta communauté.",withDiscord:"Se connecter avec Discord",withCommand:"Tape cette commande dans ton serveur Discord. Le bot te répond avec un lien qui te connecte.",denied:"Tu as annulé la connexion dans Discord.",banished:"Tu ne peux pas te connecter : un village a banni ce compte, ou un compte de même nom, de même adresse e-mail ou de même adresse IP. Si c’est une erreur, écris à son équipe.",failed:"La connexion avec Discord a échoué. Réessaie.",pick:"Choisis une communauté",notYours:"Tu n’es pas dans la communauté où mène ce lien.",noCommunity:"Tu n’es dans aucune communauté qui utilise Ruche ici."}),Ft=new Map;function kt({load:e,params:t}){const[n,r]=J(Ft.get(e)),[a]=er(o=>console.error(o));return Q(()=>{e().then(o=>{Ft.set(e,o),r(o)},()=>r("missing"))},[e]),a||n==="missing"?c(nt,{error:new Error(R.crashed),retry:()=>location.reload()}):n?c(n.default,{params:t}):c(Re,{})}function Rn({href:e}){return Q(()=>Te(e,{replace:!0}),[e]),null}const Dn="ruche.draft.",Cr=7*864e5,Fe=new Map;function Qe(e){return["sessionStorage","localStorage"].flatMap(t=>{try{return[e(window[t])]}catch{return[]}})}function In(e,t){const n=JSON.parse(e.getItem(t)??"null");return n&&Date.now()-n.at<Cr?n.edits:void 0}function yi({discordID:e,guildID:t},n){const r=`${Dn}${e}.${t}.${n}`;return{read:()=>Fe.get(r)??Qe(a=>In(a,r)).find(Boolean),write(a){if(!Object.keys(a).length)return Fe.delete(r),void Qe(i=>i.removeItem(r));Fe.set(r,a);const o=JSON.stringify({at:Date.now(),edits:a},(i,d)=>d instanceof File?{name:d.name,size:d.size}:d);Qe(i=>i.setItem(r,o))}}}function $n(e){Qe(t=>{for(const n of Object.keys(t))n.startsWith(Dn)&&e(t,n)&&t.removeItem(n)})}const Er=()=>$n((e,t)=>!In(e,t));function Ar(){Fe.clear(),$n(()=>!0)}const Le=K([]);let Pr=0;const Mn=e=>Le.set(Le.get().filter(t=>t.id!==e));function Lr(e,t="success"){const n=++Pr;Le.set([...Le.get().slice(-2),{id:n,message:e,tone:t}]),setTimeout(()=>Mn(n),t==="success"?5e3:12e3)}function Tr(){return c("div",{class:"toasts",role:"status","aria-atomic":"false",children:Z(Le).map(({id:e,message:t,tone:n})=>c("div",{class:`toast tone-${n}`,children:[c("span",{children:t}),c(pe,{variant:"quiet",small:!0,icon:"close",label:X.close,onClick:()=>Mn(e)})]},e))})}const ht=["system","light","dark"],Ke=pn("theme",ht,"system"),kn=()=>document.documentElement.dataset.theme=Ke.get();Ke.watch(kn);kn();function Ct(){return c("div",{class:"preferences",children:[c("select",{"aria-label":R.language,value:W.get(),onChange:e=>W.set(e.currentTarget.value==="en"?"en":"fr"),children:[c("option",{value:"fr",lang:"fr",children:"Français"}),c("option",{value:"en",lang:"en",children:"English"})]}),c("select",{"aria-label":R.theme,value:Z(Ke),onChange:e=>Ke.set(ht[e.currentTarget.selectedIndex]??"system"),children:ht.map(e=>c("option",{value:e,children:R.themes[e]},e))})]})}async function Cn(){if(!(await fetch("/auth/logout",{method:"POST"}).catch(()=>{}))?.ok)return Lr(et().message,"danger");Ar(),location.assign("/login")}const Nr=(function(){const t=typeof document<"u"&&document.createElement("link").relList;return t&&t.supports&&t.supports("modulepreload")?"modulepreload":"preload"})(),xr=function(e){return"/"+e},Qt={},E=function(t,n,r){let a=Promise.resolve();if(n&&n.length>0){let m=function(f){return Promise.all(f.map(l=>Promise.resolve(l).then(p=>({status:"fulfilled",value:p}),p=>({status:"rejected",reason:p}))))};document.getElementsByTagName("link");const i=document.querySelector("meta[property=csp-nonce]"),d=i?.nonce||i?.getAttribute("nonce");a=m(n.map(f=>{if(f=xr(f),f in Qt)return;Qt[f]=!0;const l=f.endsWith(".css"),p=l?'[rel="stylesheet"]':"";if(document.querySelector(`link[href="${f}"]${p}`))return;const g=document.createElement("link");if(g.rel=l?"stylesheet":Nr,l||(g.as="script"),g.crossOrigin="",g.href=f,d&&g.setAttribute("nonce",d),document.head.appendChild(g),l)return new Promise((u,h)=>{g.addEventListener("load",u),g.addEventListener("error",()=>h(new Error(`Unable to preload CSS for ${f}`)))})}))}function o(i){const d=new Event("vite:preloadError",{cancelable:!0});if(d.payload=i,window.dispatchEvent(d),!d.defaultPrevented)throw i}return a.then(i=>{for(const d of i||[])d.status==="rejected"&&o(d.reason);return t().catch(o)})};function En({nav:e,allow:t},n){return!!e&&t(n)&&(e.when?.(n)??!0)}const ye=()=>!0,De=e=>e.rank!=="VISITOR",ot=e=>e.isVillage,te=e=>e.isStaff,Ye=[{path:"overview",load:()=>E(()=>import("./Overview-CuaVBkfv.js"),__vite__mapDeps([0,1,2,3,4,5,6,7,8])),allow:te,nav:{group:"staff",name:"overview",icon:"chart"}},{path:"overview/votes",load:()=>E(()=>import("./Votes-BRO_7fEM.js"),__vite__mapDeps([9,10,7,11,12,6])),allow:te},{path:"overview/ledger",load:()=>E(()=>import("./Ledger-BKhqvyFA.js"),__vite__mapDeps([13,10,7,11,12,6])),allow:te},{path:"queue",load:()=>E(()=>import("./Queue-B6rc27BX.js"),__vite__mapDeps([14,4,10,7,15,16,17,18,19,20,6,21,22,23,24,12,25,26])),allow:te,nav:{group:"staff",name:"queue",icon:"inbox"}},{path:"sanctions",load:()=>E(()=>import("./Sanctions-DvVLUGWD.js"),__vite__mapDeps([27,10,7,19,16,17,18,20,4,22,25,15,28,12,6,21,23,29,1,2])),allow:e=>e.maySanction,nav:{group:"staff",name:"sanctions",icon:"shield"}},{path:"logs",load:()=>E(()=>import("./Logs-jr9sNJYo.js"),__vite__mapDeps([30,10,7,31,5,32,24,33,15,34,35,19,16,17,18,20,36])),allow:te,nav:{group:"staff",name:"logs",icon:"list"}},{path:"members",load:()=>E(()=>import("./Members-Bj8lCfnm.js"),__vite__mapDeps([37,18,19,12,38,17,39])),allow:te,nav:{group:"staff",name:"members",icon:"users"}},{path:"library",load:()=>E(()=>import("./Library-Dd9S4cGm.js"),__vite__mapDeps([40,18,19,41,42,43,4,6,44])),allow:ye,nav:{group:"community",name:"library",icon:"book",when:De}},{path:"library/new",load:()=>E(()=>import("./Editor-r-W5b7vI.js"),__vite__mapDeps([45,4,46,19,47,44])),allow:De},{path:"library/:id",load:()=>E(()=>import("./Resource-Bdx976tl.js"),__vite__mapDeps([48,41,42,6,4,22,19,43,44,47])),allow:ye},{path:"library/:id/edit",load:()=>E(()=>import("./Editor-r-W5b7vI.js"),__vite__mapDeps([45,4,46,19,47,44])),allow:De},{path:"quests",load:()=>E(()=>import("./Quests-BocY82ZC.js"),__vite__mapDeps([49,4,46,19,6,50,51,33,52])),allow:De,nav:{group:"community",name:"quests",icon:"target"}},{path:"leaderboard",load:()=>E(()=>import("./Leaderboard-Cyv41JFh.js"),__vite__mapDeps([53,19,6,33,52])),allow:e=>e.isMember,nav:{group:"community",name:"leaderboard",icon:"trophy"}},{path:"members/:id",load:()=>E(()=>import("./Member-kulCaZrM.js"),__vite__mapDeps([54,55,6,56,4,22,19,57,46,16,17,18,20,32,51,50,33,52,43,41,42,44,28,12,21,23,15,29,39,58,38])),allow:De},{path:"village",load:()=>E(()=>import("./Village-Dbi_Q1aw.js"),__vite__mapDeps([59,19,4,60,46,22,57,6,35,18,16,17,20,12,58,61])),allow:ot,nav:{group:"community",name:"village",icon:"home"}},{path:"village/:section",load:()=>E(()=>import("./Village-Dbi_Q1aw.js"),__vite__mapDeps([59,19,4,60,46,22,57,6,35,18,16,17,20,12,58,61])),allow:ot},{path:"hearings",load:()=>E(()=>import("./Hearings-YxGtyhjs.js"),__vite__mapDeps([62,16,17,18,19,20,12,6,63,32,56,4,22,57,46])),allow:ye,nav:{group:"community",name:"hearings",icon:"gavel",when:ot}},{path:"hearings/:id",load:()=>E(()=>import("./Hearing-BRPzR3To.js"),__vite__mapDeps([64,23,6,15,4,22,19,57,46,18,56,16,17,20,32,63,55,65])),allow:ye},{path:"my-sanctions",load:()=>E(()=>import("./MySanctions-BaslWe7w.js"),__vite__mapDeps([66,4,22,19,23,6,15])),allow:ye,nav:{group:"community",name:"mySanctions",icon:"scale"}},{path:"my-data",load:()=>E(()=>import("./MyData-CMBF3DJm.js"),__vite__mapDeps([67,4,31,22,19,68])),allow:ye,nav:{group:"community",name:"myData",icon:"lock"}},{path:"settings",load:()=>E(()=>import("./Settings-Be0WdwzK.js"),__vite__mapDeps([69,19,4,18,22,46,12,6,34,41,42,50,60,38,17,57,70,44])),allow:te,nav:{group:"admin",name:"settings",icon:"settings"}},{path:"settings/:section",load:()=>E(()=>import("./Settings-Be0WdwzK.js"),__vite__mapDeps([69,19,4,18,22,46,12,6,34,41,42,50,60,38,17,57,70,44])),allow:te},{path:"bot",load:()=>E(()=>import("./Bot-D18K1tgb.js"),__vite__mapDeps([71,4,10,7,22,19,12,6,3,5])),allow:te,nav:{group:"admin",name:"bot",icon:"bot"}}],Or={"/explorer":()=>E(()=>import("./Explorer-DDgAlHVp.js"),__vite__mapDeps([72,19,73]))},Wt=["VISITOR","NEWCOMER","MEMBER","MODERATOR","ADMIN","OWNER"];function st(e,t){return Wt.indexOf(e)>=Wt.indexOf(t)}const Et=sn(null);function rt(){return un(Et)}const Vr=K(null),An=sn(void 0);function qr(){return un(An)}function Pn(e){Q(()=>{let t=0,n;const r=()=>{n??=window.setTimeout(()=>{[t,n]=[Date.now(),void 0],e()},Math.max(0,t+3e3-Date.now()))},a=fe.watch(r);return addEventListener("focus",r),()=>{a(),clearTimeout(n),removeEventListener("focus",r)}},[e])}const Br=q({title:"Library",count:e=>se(e,"resource"),search:"Search",searchHint:"Title, description or tag",category:"Category",allCategories:"All categories",status:"Status",standing:"In the library",order:"Order",tags:"Tags",mine:"My shares",by:e=>`By ${e}`,since:e=>`Since ${e}`,dropFilter:e=>`Remove the filter: ${e}`,clear:"Clear the filters",noMatch:"No resource matches",none:"Nothing has been shared yet",closed:"No category is open to you yet",share:"Share a resource",publish:"Share",shared:"Your resource is shared.",sharedAgain:"Your resource is shared. It earns no XP, because you had already shared this link.",fileCount:e=>se(e,"file"),useful:"Useful",useless:"Useless",missing:"Resource not found",missingHint:"It has been deleted, or you may not read it.",back:"Back to the library",post:"See in Discord",edited:"edited",obsoleteNotice:"A member marked this resource as out of date.",goneNotice:"This resource has left the library. Only staff see it.",openCase:e=>`Case #${e} waits for a verdict`,history:"See in the logs",publicPart:"This is the public part of the library. Members sign in to read the rest, share and vote."},{title:"Bibliothèque",count:e=>se(e,"ressource"),search:"Rechercher",searchHint:"Titre, description ou tag",category:"Catégorie",allCategories:"Toutes les catégories",status:"Statut",standing:"Dans la bibliothèque",order:"Tri",tags:"Tags",mine:"Mes partages",by:e=>`Par ${e}`,since:e=>`Depuis le ${e}`,dropFilter:e=>`Retirer le filtre : ${e}`,clear:"Effacer les filtres",noMatch:"Aucune ressource ne correspond",none:"Rien n’a encore été partagé",closed:"Aucune catégorie ne t’est encore ouverte",share:"Partager une ressource",publish:"Partager",shared:"Ta ressource est partagée.",sharedAgain:"Ta ressource est partagée. Elle ne rapporte pas d’XP, car tu avais déjà partagé ce lien.",fileCount:e=>se(e,"fichier"),useful:"Utile",useless:"Inutile",missing:"Ressource introuvable",missingHint:"Elle a été supprimée, ou tu n’y as pas accès.",back:"Retour à la bibliothèque",post:"Voir dans Discord",edited:"modifiée",obsoleteNotice:"Un membre a indiqué que cette ressource n’est plus à jour.",goneNotice:"Cette ressource a quitté la bibliothèque. Seule l’équipe la voit.",openCase:e=>`Le dossier n° ${e} attend un verdict`,history:"Voir dans le journal",publicPart:"Voici la partie publique de la bibliothèque. Les membres se connectent pour lire le reste, partager et voter."}),wi=q({RELEVANCE:"Relevance",NEWEST:"Newest",MOST_USEFUL:"Most useful"},{RELEVANCE:"Pertinence",NEWEST:"Plus récentes",MOST_USEFUL:"Plus utiles"}),Si=q({edit:"Edit",editTitle:"Edit the resource",saved:"The resource is saved.",title:"Title",description:"Description",link:"Link",linkHint:"Give a link, files, or both.",choose:"Choose…",tagsHint:"Separated by commas. An unknown tag is created.",addTag:e=>`Add the tag ${e}`,seeDuplicate:"Open the resource that has this link",merged:"Someone has edited this resource meanwhile, so nothing was saved. The form now has their changes and yours: check it, then save again.",resumed:"Here is the draft that you left.",discard:"Discard it",backToResource:"Back to the resource",report:"Report",reportTitle:"Report this resource",reportHint:"Its author is never told who reported it. An unjustified report costs XP.",comment:"Comment (optional)",reported:"Thank you. Staff will look at it.",markObsolete:"Mark obsolete",markHint:"It stays readable, with a label, and its author is told.",marked:"It is marked obsolete.",clearObsolete:"Mark up to date",cleared:"It is marked up to date.",delete:"Delete",deleteTitle:"Delete your resource?",deleteHint:"If it is recent, the XP that it brought is taken back. Only staff can restore it.",remove:"Remove",removeTitle:"Remove this resource?",removeHint:"Its author loses XP, and reads your reason.",repliesStay:"If its Discord post has replies, they stay: the post is emptied and closed.",deleteReplies:"Also delete the replies to its post",repliesLost:"This can’t be undone: restoring the resource won’t bring the replies back.",gone:"The resource has left the library.",restore:"Restore",restored:"The resource is restored.",versions:"Versions",version:e=>`Version ${e}`,noVersions:"No version",changed:"Changed:"},{edit:"Modifier",editTitle:"Modifier la ressource",saved:"La ressource est enregistrée.",title:"Titre",description:"Description",link:"Lien",linkHint:"Donne un lien, des fichiers, ou les deux.",choose:"Choisir…",tagsHint:"Séparés par des virgules. Un tag inconnu est créé.",addTag:e=>`Ajouter le tag ${e}`,seeDuplicate:"Ouvrir la ressource qui a ce lien",merged:"Quelqu’un a modifié cette ressource entre-temps, donc rien n’a été enregistré. Le formulaire contient maintenant ses modifications et les tiennes : vérifie-le, puis enregistre à nouveau.",resumed:"Voici le brouillon que tu avais laissé.",discard:"L’effacer",backToResource:"Retour à la ressource",report:"Signaler",reportTitle:"Signaler cette ressource",reportHint:"Son auteur ne saura jamais qui l’a signalée. Un signalement injustifié coûte de l’XP.",comment:"Commentaire (facultatif)",reported:"Merci. L’équipe va l’examiner.",markObsolete:"Marquer obsolète",markHint:"Elle reste lisible, avec une étiquette, et son auteur est prévenu.",marked:"Elle est marquée obsolète.",clearObsolete:"Marquer à jour",cleared:"Elle est marquée à jour.",delete:"Supprimer",deleteTitle:"Supprimer ta ressource ?",deleteHint:"Si elle est récente, l’XP qu’elle a rapportée est reprise. Seule l’équipe peut la restaurer.",remove:"Retirer",removeTitle:"Retirer cette ressource ?",removeHint:"Son auteur perd de l’XP et lit ta raison.",repliesStay:"Si son post Discord a des réponses, elles restent : le post est vidé et fermé.",deleteReplies:"Supprimer aussi les réponses à son post",repliesLost:"C’est définitif : restaurer la ressource ne fera pas revenir les réponses.",gone:"La ressource a quitté la bibliothèque.",restore:"Restaurer",restored:"La ressource est restaurée.",versions:"Versions",version:e=>`Version ${e}`,noVersions:"Aucune version",changed:"Modifié :"}),vi=q({files:"Files",add:"Add files",drop:e=>`Remove ${e}`,limits:(e,t,n)=>`Up to ${se(e,"file")}: ${t} MiB each, and ${n} MiB in all.`,tooLarge:(e,t)=>`“${e}” is over ${t} MiB. Remove it, and share a link to it instead.`,tooLargeTogether:e=>`Together, the files are over ${e} MiB. Leave one out.`,tooMany:e=>`A resource has at most ${se(e,"file")}. Leave some out.`,chooseAgain:e=>`The draft couldn’t keep “${e}”. Add it again, or remove it.`},{files:"Fichiers",add:"Ajouter des fichiers",drop:e=>`Retirer ${e}`,limits:(e,t,n)=>`Jusqu’à ${se(e,"fichier")} : ${t} Mio chacun, et ${n} Mio en tout.`,tooLarge:(e,t)=>`« ${e} » dépasse ${t} Mio. Retire ce fichier, et partage plutôt un lien vers lui.`,tooLargeTogether:e=>`Ensemble, les fichiers dépassent ${e} Mio. Retires-en un.`,tooMany:e=>`Une ressource a au plus ${se(e,"fichier")}. Retire ceux qui sont en trop.`,chooseAgain:e=>`Le brouillon n’a pas pu garder « ${e} ». Ajoute ce fichier à nouveau, ou retire-le.`}),Ri=q({title:"Who voted",none:"Nobody has voted.",voided:"voided",rule:"Rule abusive",ruleOf:e=>`Rule abusive: ${e}’s vote`,ruleHint:"The vote is voided for good, and the author gets their XP back. The voter loses XP, and reads your reason.",ruled:"The vote is voided."},{title:"Qui a voté",none:"Personne n’a voté.",voided:"annulé",rule:"Juger abusif",ruleOf:e=>`Juger abusif le vote de ${e}`,ruleHint:"Le vote est annulé pour de bon, et l’auteur récupère son XP. Le votant perd de l’XP et lit ta raison.",ruled:"Le vote est annulé."}),Hr=e=>({guildID:e,communityName:"",isVillage:!1,discordID:"",member:null,rank:"VISITOR",isMember:!1,isStaff:!1,isAdmin:!1,maySanction:!1});function Ur({guildID:e,gate:t}){const n=Se().pathname.split("/").slice(3).join("/")||"library",r=Hr(e),a=Ye.find(l=>Je(l.path,n)),o=a?.path.startsWith("library")&&a.allow(r),{data:i,error:d}=$t(cr,o?{}:null),[m,f]=J(!1);return!a||!o||d||m?c(ne,{children:t}):i?c(Et.Provider,{value:r,children:c("div",{class:"public stack",children:[c("header",{class:"card row spread",children:[c("p",{class:"brand",children:[c(Mt,{})," Ruche"]}),c("p",{class:"small muted",children:Br.publicPart}),c("div",{class:"row",children:[c(Ct,{}),c(pe,{variant:"primary",onClick:()=>f(!0),children:R.signIn})]})]}),c("main",{children:c(kt,{load:a.load,params:Je(a.path,n)},n)})]})}):c("main",{class:"gate",children:c(Re,{})})}function V(e){return e===null?"null":Array.isArray(e)?"array":typeof e}function de(e){return V(e)==="object"}function Fr(e){return Array.isArray(e)&&e.length>0&&e.every(t=>"message"in t)}function jt(e,t){return e.length<124?e:t}const Qr="graphql-transport-ws";var U=(e=>(e[e.InternalServerError=4500]="InternalServerError",e[e.InternalClientError=4005]="InternalClientError",e[e.BadRequest=4400]="BadRequest",e[e.BadResponse=4004]="BadResponse",e[e.Unauthorized=4401]="Unauthorized",e[e.Forbidden=4403]="Forbidden",e[e.SubprotocolNotAcceptable=4406]="SubprotocolNotAcceptable",e[e.ConnectionInitialisationTimeout=4408]="ConnectionInitialisationTimeout",e[e.ConnectionAcknowledgementTimeout=4504]="ConnectionAcknowledgementTimeout",e[e.SubscriberAlreadyExists=4409]="SubscriberAlreadyExists",e[e.TooManyInitialisationRequests=4429]="TooManyInitialisationRequests",e))(U||{}),F=(e=>(e.ConnectionInit="connection_init",e.ConnectionAck="connection_ack",e.Ping="ping",e.Pong="pong",e.Subscribe="subscribe",e.Next="next",e.Error="error",e.Complete="complete",e))(F||{});function Ln(e){if(!de(e))throw new Error(`Message is expected to be an object, but got ${V(e)}`);if(!e.type)throw new Error("Message is missing the 'type' property");if(typeof e.type!="string")throw new Error(`Message is expects the 'type' property to be a string, but got ${V(e.type)}`);switch(e.type){case"connection_init":case"connection_ack":case"ping":case"pong":{if(e.payload!=null&&!de(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object or nullish or missing, but got "${e.payload}"`);break}case"subscribe":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!de(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${V(e.payload)}`);if(typeof e.payload.query!="string")throw new Error(`"${e.type}" message payload expects the 'query' property to be a string, but got ${V(e.payload.query)}`);if(e.payload.variables!=null&&!de(e.payload.variables))throw new Error(`"${e.type}" message payload expects the 'variables' property to be a an object or nullish or missing, but got ${V(e.payload.variables)}`);if(e.payload.operationName!=null&&V(e.payload.operationName)!=="string")throw new Error(`"${e.type}" message payload expects the 'operationName' property to be a string or nullish or missing, but got ${V(e.payload.operationName)}`);if(e.payload.extensions!=null&&!de(e.payload.extensions))throw new Error(`"${e.type}" message payload expects the 'extensions' property to be a an object or nullish or missing, but got ${V(e.payload.extensions)}`);break}case"next":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!de(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${V(e.payload)}`);break}case"error":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!Fr(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an array of GraphQL errors, but got ${JSON.stringify(e.payload)}`);break}case"complete":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);break}default:throw new Error(`Invalid message 'type' property "${e.type}"`)}return e}function Wr(e,t){return Ln(typeof e=="string"?JSON.parse(e,t):e)}function Ie(e,t){return Ln(e),JSON.stringify(e,t)}function jr(e){const{url:t,connectionParams:n,lazy:r=!0,onNonLazyError:a=console.error,lazyCloseTimeout:o=0,keepAlive:i=0,disablePong:d,connectionAckWaitTimeout:m=0,retryAttempts:f=5,retryWait:l=async function(C){const b=Math.pow(2,C);await new Promise($=>setTimeout($,b*1e3+Math.floor(Math.random()*2700+300)))},shouldRetry:p=it,on:g,webSocketImpl:u,generateID:h=function(){return"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,C=>{const b=Math.random()*16|0;return(C=="x"?b:b&3|8).toString(16)})},jsonMessageReplacer:_,jsonMessageReviver:y}=e;let D;if(u){if(!Gr(u))throw new Error("Invalid WebSocket implementation provided");D=u}else typeof WebSocket<"u"?D=WebSocket:typeof global<"u"?D=global.WebSocket||global.MozWebSocket:typeof window<"u"&&(D=window.WebSocket||window.MozWebSocket);if(!D)throw new Error("WebSocket implementation missing; on Node you can `import WebSocket from 'ws';` and pass `webSocketImpl: WebSocket` to `createClient`");const w=D,v=(()=>{const S=(()=>{const b={};return{on($,A){return b[$]=A,()=>{delete b[$]}},emit($){"id"in $&&b[$.id]?.($)}}})(),C={connecting:g?.connecting?[g.connecting]:[],opened:g?.opened?[g.opened]:[],connected:g?.connected?[g.connected]:[],ping:g?.ping?[g.ping]:[],pong:g?.pong?[g.pong]:[],message:g?.message?[S.emit,g.message]:[S.emit],closed:g?.closed?[g.closed]:[],error:g?.error?[g.error]:[]};return{onMessage:S.on,on(b,$){const A=C[b];return A.push($),()=>{const P=A.indexOf($);P>-1&&A.splice(P,1)}},emit(b,...$){for(const A of[...C[b]])A(...$)}}})();function k(S){const C=[v.on("error",b=>{C.forEach($=>$()),S(b)}),v.on("closed",b=>{C.forEach($=>$()),S(b)})];return()=>C.forEach(b=>b())}let j,z=0,ie,B=!1,ce=0,G=!1;async function Y(){clearTimeout(ie);const[S,C]=await(j??(j=new Promise((A,P)=>(async()=>{if(B){if(await l(ce),!z)return j=void 0,P({code:1e3,reason:"All Subscriptions Gone"});ce++}v.emit("connecting",B);const I=new w(typeof t=="function"?await t():t,Qr);let ee,_e;function xe(){isFinite(i)&&i>0&&(clearTimeout(_e),_e=setTimeout(()=>{I.readyState===w.OPEN&&(I.send(Ie({type:F.Ping})),v.emit("ping",!1,void 0))},i))}k(x=>{j=void 0,clearTimeout(ee),clearTimeout(_e),P(x),x instanceof zt&&(I.close(4499,"Terminated"),I.onerror=null,I.onclose=null)}),I.onerror=x=>v.emit("error",x),I.onclose=x=>v.emit("closed",x),I.onopen=async()=>{try{v.emit("opened",I);const x=typeof n=="function"?await n():n;if(I.readyState!==w.OPEN)return;I.send(Ie(x?{type:F.ConnectionInit,payload:x}:{type:F.ConnectionInit},_)),isFinite(m)&&m>0&&(ee=setTimeout(()=>{I.close(U.ConnectionAcknowledgementTimeout,"Connection acknowledgement timeout")},m)),xe()}catch(x){v.emit("error",x),I.close(U.InternalClientError,jt(x instanceof Error?x.message:String(x),"Internal client error"))}};let be=!1;I.onmessage=({data:x})=>{try{const N=Wr(x,y);if(v.emit("message",N),N.type==="ping"||N.type==="pong"){v.emit(N.type,!0,N.payload),N.type==="pong"?xe():d||(I.send(Ie(N.payload?{type:F.Pong,payload:N.payload}:{type:F.Pong},_)),v.emit("pong",!1,N.payload));return}if(be)return;if(N.type!==F.ConnectionAck)throw new Error(`First message cannot be of type ${N.type}`);clearTimeout(ee),be=!0,v.emit("connected",I,N.payload,B),B=!1,ce=0;const At=new Promise((ga,Hn)=>k(Hn));At.catch(()=>{}),A([I,At])}catch(N){I.onmessage=null,v.emit("error",N),I.close(U.BadResponse,jt(N instanceof Error?N.message:String(N),"Bad response"))}}})())));S.readyState===w.CLOSING&&await C;let b=()=>{};const $=new Promise(A=>b=A);return[S,b,new Promise((A,P)=>{const I=k(P);S.readyState!==w.OPEN&&C.catch(P),$.then(()=>{if(I(),!z){const ee=()=>S.close(1e3,"Normal Closure");isFinite(o)&&o>0?(clearTimeout(ie),ie=setTimeout(()=>{!z&&S.readyState===w.OPEN&&ee()},o)):ee()}A()})})]}function H(S){if(it(S)&&(zr(S.code)||[U.InternalServerError,U.InternalClientError,U.BadRequest,U.BadResponse,U.Unauthorized,U.SubprotocolNotAcceptable,U.SubscriberAlreadyExists,U.TooManyInitialisationRequests].includes(S.code)))throw S;if(G)return!1;if(it(S)&&S.code===1e3)return z>0;if(!f||ce>=f||!p(S))throw S;return B=!0}r||(async()=>{for(z++;;)try{const[,,S]=await Y();await S}catch(S){try{if(!H(S))return}catch(C){return a?.(C)}}})();function O(S,C){const b=h(S);let $=!1,A=!1,P=()=>{z--,$=!0};return(async()=>{for(z++;;)try{const[I,ee,_e]=await Y();if($)return _e.catch(()=>{}),ee();const xe=v.onMessage(b,be=>{switch(be.type){case F.Next:{C.next(be.payload);return}case F.Error:{A=!0,$=!0,C.error(be.payload),P();return}case F.Complete:{$=!0,P();return}}});I.send(Ie({id:b,type:F.Subscribe,payload:S},_)),P=()=>{!$&&I.readyState===w.OPEN&&I.send(Ie({id:b,type:F.Complete},_)),z--,$=!0,ee()},await _e.finally(xe);return}catch(I){if(!H(I))return}})().then(()=>{A||C.complete()}).catch(I=>{C.error(I)}),()=>{$||P()}}return{on:v.on,subscribe:O,iterate(S){const C=[],b={done:!1,error:null,resolve:()=>{}},$=O(S,{next(P){C.push(P),b.resolve()},error(P){b.done=!0,b.error=P,b.resolve()},complete(){b.done=!0,b.resolve()}}),A=(async function*(){for(;;){for(C.length||await new Promise(I=>b.resolve=I);C.length;)yield C.shift();if(b.error)throw b.error;if(b.done)return}})();return A.throw=async P=>(b.done||(b.done=!0,b.error=P,b.resolve()),{done:!0,value:void 0}),A.return=async()=>($(),{done:!0,value:void 0}),A},async dispose(){if(G=!0,clearTimeout(ie),j){const[S]=await j;S.close(1e3,"Normal Closure")}},terminate(){j&&v.emit("closed",new zt)}}}class zt extends Error{name="TerminatedCloseEvent";message="4499: Terminated";code=4499;reason="Terminated";wasClean=!1}function it(e){return de(e)&&"code"in e&&"reason"in e}function zr(e){return[1e3,1001,1006,1005,1012,1013,1014].includes(e)?!1:e>=1e3&&e<=1999}function Gr(e){return typeof e=="function"&&"constructor"in e&&"CLOSED"in e&&"CLOSING"in e&&"CONNECTING"in e&&"OPEN"in e}const $e=K("connecting"),Gt=1e4,Tn=5e3;let Ve;function Jr(){const e=tt(),t=JSON.stringify(e);if(Ve?.context===t)return Ve.client;let n;const r=jr({url:`${location.origin.replace(/^http/,"ws")}/graphql`,connectionParams:e,keepAlive:Gt,connectionAckWaitTimeout:Gt,retryAttempts:1/0,shouldRetry:()=>!0,retryWait:a=>new Promise(o=>setTimeout(o,Math.min(500*2**a,8e3)*(.5+Math.random()))),on:{connected(){$e.get()==="stale"&&wn(),$e.set("live")},closed(a){if(clearTimeout(n),Ve?.client!==r)return;const{code:o}=a;$e.set(o===1e3?"connecting":"stale"),(o===4401||o===4403)&&fe.set(fe.get()+1)},ping(a){a||(n=window.setTimeout(()=>r.terminate(),Tn))},pong(a){a&&clearTimeout(n)}}});return Ve={context:t,client:r},$e.set("connecting"),r}function Nn(e,t,n){const[r,a]=J(),[o,i]=J(0),d=Z(W),m=Ce(n);m.current=n;const[f,l]=[e.toString(),t&&JSON.stringify(t)];return Q(()=>{if(l===null)return a(void 0);let p,g=!0;const u=_=>{!g||p||(a(_?Xe(_):et()),p=window.setTimeout(()=>i(y=>y+1),Tn))},h=Jr().subscribe({query:f,variables:JSON.parse(l)},{next({data:_,errors:y}){y?.[0]&&Xe(y[0]),!(!_||!g)&&(a(void 0),m.current(_))},error:_=>u(Array.isArray(_)?_[0]:void 0),complete:u});return()=>{g=!1,clearTimeout(p),h()}},[f,l,o,d]),r}function xn(e){Q(()=>{document.title=`${e} · Ruche`},[e])}function Xr({title:e,subtitle:t,actions:n,children:r}){return xn(e),c("div",{class:"page",children:[c(On,{subtitle:t,actions:n,children:c("h1",{children:e})}),r]})}function Di({title:e,subtitle:t,actions:n,children:r}){const a=tr();return c("section",{class:"card stack","aria-labelledby":a,children:[c(On,{subtitle:t,actions:n,children:c("h2",{id:a,children:e})}),r]})}function On({subtitle:e,actions:t,children:n}){return c("div",{class:"row spread",children:[c("div",{children:[n,e&&c("div",{class:"muted",children:e})]}),t&&c("div",{class:"row",children:t})]})}function Ii({label:e,tabs:t}){return c("nav",{class:"tabs","aria-label":e,children:t.map(({name:n,href:r,current:a,count:o})=>c("a",{href:r,"aria-current":a?"page":void 0,children:[n," ",!!o&&c("span",{class:"count",children:o})]},r))})}function $i({label:e,value:t,hint:n,href:r}){const a=c(ne,{children:[c("span",{class:"muted",children:e})," ",c("strong",{children:t})," ",n&&c("span",{class:"small muted",children:n})]});return r?c("a",{class:"card figure",href:r,children:a}):c("div",{class:"card figure",children:a})}const Kr=["SETTINGS","MEMBERS"],Yr={queue:["CASES","SANCTIONS"],sanctions:["SANCTIONS"],logs:[],members:["REWARDS","SANCTIONS","HEARINGS","CASES","LIBRARY"],library:["LIBRARY"],quests:["REWARDS"],leaderboard:["REWARDS"],village:["VILLAGE","COUNCIL"],hearings:["HEARINGS","SANCTIONS","VILLAGE","COUNCIL"],"my-sanctions":["SANCTIONS"],"my-data":["SANCTIONS","CASES","HEARINGS"],settings:["LIBRARY","REWARDS","VILLAGE"],bot:["ACTIONS"]},Zr=e=>new Promise(t=>setTimeout(t,e));function ea(){if(document.hidden)return new Promise(e=>addEventListener("visibilitychange",e,{once:!0}))}function ta(e,t){const n=Ce({stale:!1,reading:!1}).current,r=Yr[e.split("/")[0]??""];async function a(){if(n.stale=!0,!n.reading){for(n.reading=!0;n.stale;){await ea(),n.stale=!1;const o=performance.now();await wr(),await Zr(Math.max(800,2*(performance.now()-o)))}n.reading=!1}}return Nn(ar,t?{}:null,({changed:o})=>{o.some(i=>!r||r.includes(i)||Kr.includes(i))&&a()})}function Vn({name:e,large:t}){const n=[...e],r=n.reduce((a,o)=>(a*31+o.codePointAt(0))%360,7);return c("span",{class:t?"avatar large":"avatar",style:{"--hue":r},"data-initial":n[0]?.toUpperCase(),"aria-hidden":"true"})}function na({member:e}){const t=rt();if(!e||e.anonymous)return c("span",{class:"muted",children:X.anonymous});const n=e.name||e.discordID,r=c(ne,{children:[c(Vn,{name:n}),c("bdi",{children:n})]});return t.isMember?c("a",{class:"member",href:ge(`members/${e.discordID}`),children:r}):c("span",{class:"member",children:r})}function ra({path:e,memberships:t,interrupted:n,children:r}){const a=rt(),o=Z($e),i=n?"stale":o,[d,m]=J(!1),f=Ce(null),l=Ce(e);return Q(()=>{m(!1),l.current&&l.current!==e&&f.current?.focus({preventScroll:!0}),l.current=e},[e]),c("div",{class:"shell",children:[c("a",{class:"skip button primary",href:"#content",children:R.skip}),c("header",{class:"sidebar","data-open":d,children:[c("div",{class:"row spread",children:[c("a",{class:"brand",href:ge(""),children:[c(Mt,{})," Ruche"]}),a.isStaff&&c("span",{class:`pulse ${i}`,children:{live:R.live,connecting:R.connecting,stale:R.offline}[i]}),c(pe,{class:"menu-button",variant:"quiet",icon:d?"close":"menu",label:R.menu,"aria-expanded":d,onClick:()=>m(!d)})]}),c("div",{class:"sidebar-body",children:[t.length>1?c("select",{"aria-label":R.community,value:a.guildID,onChange:p=>Te(`/c/${p.currentTarget.value}/`),children:t.map(({guildID:p,name:g})=>c("option",{value:p,children:g},p))}):c("p",{class:"community-name",children:a.communityName}),c(aa,{path:e}),c("div",{class:"sidebar-foot",children:[c("div",{class:"row spread",children:[c("div",{children:[a.member&&c(na,{member:a.member}),c("p",{class:"small muted",children:br[a.rank]})]}),c(pe,{variant:"quiet",icon:"signOut",label:R.signOut,onClick:Cn})]}),c(Ct,{})]})]})]}),c("main",{id:"content",tabIndex:-1,ref:f,children:[c("div",{class:"stale-notice",role:"status",children:a.isStaff&&i==="stale"&&c(Pe,{tone:"warning",children:R.stale})}),r]})]})}function aa({path:e}){const t=rt(),n=qr(),r=n?{queue:n.casesOpen+n.appealsOpen,bot:n.bot.failed}:{};return c("nav",{"aria-label":R.navigation,children:["staff","community","admin"].map(a=>{const o=Ye.flatMap(i=>i.nav?.group===a&&En(i,t)?{...i.nav,path:i.path}:[]);return o.length?c("div",{role:"group","aria-label":R.groups[a],children:[c("p",{"aria-hidden":"true",children:R.groups[a]}),o.map(i=>c("a",{...e.startsWith(`${i.path}/`)?{href:fr(i.path),"data-return":!0}:{href:ge(i.path)},"aria-current":i.path.split("/")[0]===e.split("/")[0]?"page":void 0,children:[c(Ae,{name:i.icon})," ",kr[i.name],!!r[i.path]&&c("span",{class:"count",children:[r[i.path],c("span",{class:"sr-only",children:[" ",R.waiting]})]})]},i.path)),a==="admin"&&c("a",{href:Ne("/explorer",{community:t.guildID}),children:[c(Ae,{name:"code"})," ",R.explorer]})]},a):null})})}function oa({account:e,membership:t}){const n=Se().pathname.split("/").slice(3).join("/"),{data:r,error:a,reload:o}=$t(sr,{});Pn(o);const i=r?.viewer.rank??"VISITOR",d=st(i,"MODERATOR"),[m,f]=J(),l=Nn(ir,d?{}:null,u=>f(u.stats)),p=ta(n,!!r)??l;if(Q(()=>Rr,[i]),Q(()=>p&&fe.set(fe.get()+1),[p]),!r)return c("main",{class:"gate",children:a?c(nt,{error:a,retry:o}):c(Re,{})});bn.set(r.community.isVillage);const g={...r.viewer,guildID:t.guildID,communityName:t.name,isVillage:r.community.isVillage,discordID:e.discordID,isMember:st(i,"MEMBER"),isStaff:d,isAdmin:st(i,"ADMIN")};return c(Et.Provider,{value:g,children:c(An.Provider,{value:d?m:void 0,children:c(ra,{path:n,memberships:e.memberships,interrupted:!!p,children:c(sa,{path:n})})})})}function sa({path:e}){const t=rt(),n=Ye.find(o=>En(o,t));if(!e&&n)return c(Rn,{href:ge(n.path)});const r=Ye.find(o=>Je(o.path,e));if(r?.allow(t))return c(kt,{load:r.load,params:Je(r.path,e)},e);const a=r&&(t.isVillage||!e.startsWith("village"));return c(Xr,{title:a?R.forbidden:R.notFound,children:c(vn,{icon:a?"lock":"search",title:a?R.forbiddenHint:R.notFoundHint,children:c("a",{href:ge(""),children:R.home})})})}const qn=K("");function Bn({title:e,children:t}){return xn(e),c("main",{class:"gate",children:c("div",{class:"card stack",children:[c("p",{class:"brand",children:[c(Mt,{})," Ruche"]}),c("h1",{children:e}),t,c(Ct,{})]})})}function ia(){return Q(()=>{const e=new URLSearchParams({secret:location.hash.slice(1)}),t=location.pathname+location.search;history.replaceState(null,"",t),fetch("/auth/link",{method:"POST",headers:tt(),body:e}).then(n=>n.ok?"":n.text()).catch(()=>X.unreachable).then(n=>{qn.set(n),Te(t,{replace:!0})})},[]),c("main",{class:"gate",children:c(Re,{})})}function ca({discord:e}){const{pathname:t,search:n,searchParams:r}=Se(),a=r.get("error"),o=Z(qn)||a&&(a==="denied"||a==="banished"?R[a]:R.failed),i=t==="/login"?"/":t+n;return c(Bn,{title:R.signIn,children:[c("p",{class:"muted",children:R.tagline}),o&&c(Pe,{tone:"danger",children:o}),e&&c("a",{class:"button primary",href:Ne("/auth/discord",{next:i}),children:R.withDiscord}),c("p",{children:R.withCommand}),c("code",{class:"gate-command",children:"/dashboard"})]})}function da({memberships:e}){return c(Bn,{title:R.pick,children:[e.length?ve()&&c(Pe,{children:R.notYours}):c(Pe,{children:R.noCommunity}),c("ul",{class:"rows",children:e.map(({guildID:t,name:n,rank:r})=>c("li",{class:"row spread",children:[c("a",{class:"member",href:`/c/${t}/`,children:[c(Vn,{name:n})," ",n]}),c($r,{children:_n[r]})]},t))}),c(pe,{icon:"signOut",onClick:Cn,children:R.signOut})]})}function ua(){const e=Z(W),{pathname:t,hash:n}=Se(),r=Or[t],a=Z(Vr);return Q(()=>{document.documentElement.lang=e},[e]),Q(()=>W.watch(wn),[]),c("div",{children:[a?c(a,{}):r?c(kt,{load:r,params:{}},t):t==="/login"&&n?c(ia,{},n):c(la,{}),c(Tr,{})]})}function la(){const{searchParams:e}=Se(),{data:t,error:n,reload:r}=$t(or,{});if(Pn(r),!t)return c("main",{class:"gate",children:n?c(nt,{error:n,retry:r}):c(Re,{})});const a=ve(),o=l=>a?c(Ur,{guildID:a,gate:l},a):l;if(!t.account)return o(c(ca,{discord:t.server.discordSignIn}));const{memberships:i}=t.account,d=i.find(l=>l.guildID===a);if(d)return c(oa,{account:t.account,membership:d},`${a} ${t.account.discordID}`);const f=i.find(l=>l.guildID===e.get("community"))??(i.length===1?i[0]:void 0);return f&&!a?c(Rn,{href:`/c/${f.guildID}/`}):o(c(da,{memberships:i}))}function ma(){function e(n){n.preventDefault(),n.stopImmediatePropagation()}const t=({target:n},r)=>n instanceof Element&&!!n.closest(r);addEventListener("click",n=>n.detail>1&&t(n,"button, a")&&e(n),!0),addEventListener("keydown",n=>{const r=t(n,"textarea")&&!n.ctrlKey&&!n.metaKey;n.repeat&&n.key==="Enter"&&!r&&e(n)},!0)}ma();mr();ur();Er();Gn(c(ua,{}),document.getElementById("app"));export{ne as $,si as A,ha as B,Di as C,bo as D,vn as E,$i as F,pi as G,di as H,Ae as I,yo as J,ho as K,Re as L,na as M,Pe as N,io as O,Xr as P,vo as Q,li as R,_o as S,Ii as T,Nn as U,Lr as V,wo as W,Do as X,po as Y,So as Z,Ce as _,c as a,ao as a$,Io as a0,No as a1,nt as a2,Bo as a3,To as a4,Vo as a5,Fo as a6,Lo as a7,Po as a8,mi as a9,St as aA,It as aB,fr as aC,Va as aD,Oa as aE,Te as aF,Ba as aG,Ua as aH,xa as aI,Qa as aJ,Ha as aK,qa as aL,Ta as aM,Na as aN,Ri as aO,Wa as aP,La as aQ,$o as aR,Eo as aS,Ao as aT,Mo as aU,Co as aV,ko as aW,eo as aX,to as aY,no as aZ,ro as a_,Ht as aa,ii as ab,q as ac,se as ad,hr as ae,br as af,yn as ag,ja as ah,Ja as ai,Xa as aj,Vn as ak,W as al,za as am,Ga as an,Ka as ao,Ya as ap,cr as aq,Br as ar,wi as as,Ca as at,Aa as au,Pa as av,vi as aw,Ea as ax,Si as ay,yi as az,qr as b,ts as b$,st as b0,oo as b1,so as b2,Za as b3,Ho as b4,Uo as b5,xo as b6,Fa as b7,sn as b8,un as b9,wa as bA,Ma as bB,$a as bC,Ia as bD,ka as bE,Sa as bF,Ra as bG,Da as bH,va as bI,pa as bJ,fa as bK,qo as bL,Oo as bM,Qo as bN,Ar as bO,Vr as bP,go as bQ,Bn as bR,mo as bS,hi as bT,fo as bU,ds as bV,us as bW,ms as bX,ls as bY,es as bZ,ns as b_,Ps as ba,xs as bb,Os as bc,As as bd,Ts as be,Ls as bf,Ys as bg,ei as bh,Zs as bi,Gs as bj,Js as bk,Ks as bl,Xs as bm,Hs as bn,Vs as bo,qs as bp,Bs as bq,Us as br,Fs as bs,js as bt,zs as bu,Qs as bv,Ws as bw,Es as bx,R as by,Ns as bz,rt as c,Go as c0,Jo as c1,hs as c2,ps as c3,bs as c4,ws as c5,_s as c6,ys as c7,zo as c8,Wo as c9,ri as cA,_a as cB,ya as cC,ba as cD,lo as cE,ci as cF,K as cG,tr as cH,Yn as cI,wn as cJ,jr as cK,Ct as cL,or as cM,jo as ca,Rs as cb,Ds as cc,Is as cd,gs as ce,fs as cf,ss as cg,cs as ch,is as ci,Xo as cj,Zo as ck,Ko as cl,Yo as cm,Ss as cn,vs as co,rs as cp,Cs as cq,as as cr,os as cs,$s as ct,Ne as cu,Ms as cv,ks as cw,ti as cx,ni as cy,_r as cz,ai as d,Mr as e,oe as f,_i as g,gr as h,X as i,$r as j,co as k,oi as l,uo as m,bi as n,Z as o,kr as p,pn as q,pe as r,J as s,ge as t,$t as u,gi as v,Ro as w,fi as x,Q as y,ui as z};
